alter table public.provider_credentials
  -- False where the provider's status call has a login of its own, and none was given.
  add column can_check boolean not null default true,
  -- Set while the provider refuses that login. Shoppers can still pay.
  add column check_refused_at timestamptz;
