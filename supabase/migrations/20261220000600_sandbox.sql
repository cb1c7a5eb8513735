create type public.payout_status as enum ('succeeded', 'failed');

create table public.payouts (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  -- No live rail exists.
  mode public.mode not null check (mode = 'test'),
  status public.payout_status not null,
  amount bigint not null check (amount > 0),
  bank_code text not null,
  account_number text not null,
  account_title text not null,
  reference text,
  failure_code text,
  created_at timestamptz not null
);
create index on public.payouts (merchant_id, mode, created_at, seq);
comment on column public.payouts.amount is '@type Paisa';

-- Steps of the go-live checklist whose evidence a reset has cleared.
create table public.milestones (
  merchant_id text not null references public.merchants,
  mode public.mode not null check (mode = 'test'),
  step text not null,
  primary key (merchant_id, step)
);

-- When the endpoint's present run of failures began.
alter table public.webhook_endpoints add column failing_since timestamptz;

call private.show_to_members('public.payouts');
call private.show_to_members('public.milestones');
