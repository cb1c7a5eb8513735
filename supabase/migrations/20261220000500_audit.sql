alter table public.merchants
  -- A suspended merchant starts no payment or attempt. Those in flight still settle.
  add column suspended_at timestamptz,
  -- API requests a minute. Null follows the installation's setting.
  add column rate_limit_live integer check (rate_limit_live > 0),
  add column rate_limit_test integer check (rate_limit_test > 0);

create type public.actor_kind as enum ('user', 'api_key', 'cli', 'admin', 'system');

create table public.audit_entries (
  id text primary key,
  seq bigint generated always as identity,
  -- Null for what concerns the whole installation, which only admins see.
  merchant_id text references public.merchants,
  -- Null for what concerns both modes.
  mode public.mode,
  actor_kind public.actor_kind not null,
  -- An email or a key's id, kept as text so that it outlives its owner.
  actor text not null,
  action text not null,
  subject text not null,
  created_at timestamptz not null
);
create index on public.audit_entries (merchant_id, created_at, seq);
create index on public.audit_entries (created_at, seq) where actor_kind = 'admin' or merchant_id is null;

call private.show_to_members('public.audit_entries');
