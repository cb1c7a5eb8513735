create domain public.payment_status as text check (value in (
  'pending', 'on_hold', 'failed', 'expired', 'canceled', 'succeeded', 'partially_refunded', 'refunded'
));
comment on domain public.payment_status is '@type PaymentStatus';
create type public.attempt_status as enum ('pending', 'on_hold', 'failed', 'succeeded', 'duplicate');
create type public.provider_environment as enum ('live', 'test', 'simulator');
create type public.check_source as enum ('checkout', 'return', 'poll', 'manual');
create type public.attempt_log_kind as enum ('handoff', 'return', 'status');

-- Amounts are paisa. Times follow the clock of the merchant's mode.
create table public.payments (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  status public.payment_status not null default 'pending',
  amount bigint not null check (amount >= 0),
  tax_amount bigint not null check (tax_amount >= 0),
  service_charge bigint not null check (service_charge >= 0),
  delivery_charge bigint not null check (delivery_charge >= 0),
  total_amount bigint not null check (total_amount = amount + tax_amount + service_charge + delivery_charge),
  refunded_amount bigint not null default 0 check (refunded_amount between 0 and total_amount),
  description text,
  reference text,
  customer_name text,
  customer_email text,
  customer_phone text,
  return_url text,
  cancel_url text,
  metadata jsonb not null,
  provider text,
  provider_reference text,
  failure_code text,
  paid_late boolean not null default false,
  created_at timestamptz not null,
  expires_at timestamptz not null,
  canceled_at timestamptz,
  paid_at timestamptz,
  check ((paid_at is not null) = (status in ('succeeded', 'partially_refunded', 'refunded')))
);
create index on public.payments (merchant_id, mode, created_at, seq);
create index on public.payments (merchant_id, mode, status, created_at, seq);
create index on public.payments (merchant_id, mode, provider, created_at, seq) where provider is not null;
create index on public.payments (merchant_id, mode, reference) where reference is not null;
create index on public.payments (expires_at) where status in ('pending', 'failed');

create table public.attempts (
  id text primary key check (id ~ '^[A-Za-z0-9]{1,20}$'),
  seq bigint generated always as identity,
  payment_id text not null references public.payments on delete cascade,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  provider text not null,
  environment public.provider_environment not null check ((environment = 'live') = (mode = 'live')),
  credential_id text references public.provider_credentials on delete set null,
  account text not null,
  status public.attempt_status not null default 'pending',
  amount bigint not null,
  next_action json,
  -- The id that the provider gave the hand-off, where it gives one.
  provider_handle text,
  provider_reference text,
  provider_status text,
  failure_code text,
  settled_by public.check_source,
  -- The hosted checkout sent the browser on. Providers refuse an id the second time.
  sent boolean not null default false,
  -- An authentic return said "paid". Until the provider agrees, the shopper is told not to pay again.
  claimed_paid boolean not null default false,
  -- The shopper came back unpaid, so "not found" no longer means "not yet".
  gave_up boolean not null default false,
  -- A week of polls brought no clear answer.
  needs_review boolean not null default false,
  next_poll_at timestamptz,
  created_at timestamptz not null,
  paid_at timestamptz
);
create index on public.attempts (payment_id);
create index on public.attempts (credential_id) where credential_id is not null;
create index on public.attempts (next_poll_at) where next_poll_at is not null;
create unique index attempts_one_success_a_payment on public.attempts (payment_id) where status = 'succeeded';

-- What the shopper's browser and the provider said about an attempt.
create table public.attempt_logs (
  seq bigint generated always as identity primary key,
  attempt_id text not null references public.attempts on delete cascade,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  kind public.attempt_log_kind not null,
  source public.check_source not null,
  outcome text not null,
  provider_status text,
  detail text,
  created_at timestamptz not null
);
create index on public.attempt_logs (attempt_id);
create index attempt_logs_to_prune on public.attempt_logs (created_at)
  where source = 'poll' and outcome not in ('paid', 'held');

call private.show_to_members('public.payments');
call private.show_to_members('public.attempts');
call private.show_to_members('public.attempt_logs');

-- `npm run db:types` reads these.
comment on column public.payments.amount is '@type Paisa';
comment on column public.payments.tax_amount is '@type Paisa';
comment on column public.payments.service_charge is '@type Paisa';
comment on column public.payments.delivery_charge is '@type Paisa';
comment on column public.payments.total_amount is '@type Paisa';
comment on column public.payments.refunded_amount is '@type Generated<Paisa>';
comment on column public.payments.metadata is '@type MetadataColumn';
comment on column public.attempts.amount is '@type Paisa';
comment on column public.attempts.next_action is '@type NextActionColumn';
