create domain public.refund_status as text check (value in ('pending', 'requires_action', 'succeeded', 'failed'));
comment on domain public.refund_status is '@type RefundStatus';
create type public.refund_extent as enum ('partial', 'full');

create table public.refunds (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  payment_id text not null references public.payments on delete cascade,
  -- Whose money goes back: the attempt that paid the payment, or a duplicate.
  attempt_id text not null references public.attempts on delete cascade,
  provider text not null,
  status public.refund_status not null,
  amount bigint not null check (amount > 0),
  reason text,
  provider_reference text,
  failure_code text,
  failure_message text,
  -- How often it was sent to the provider. After the first time, we look before we send.
  sends integer not null default 0,
  next_try_at timestamptz check ((next_try_at is not null) = (status = 'pending')),
  created_at timestamptz not null,
  completed_at timestamptz
);
create index on public.refunds (merchant_id, mode, created_at, seq);
create index on public.refunds (merchant_id, mode, status, created_at, seq);
create index on public.refunds (payment_id);
create index on public.refunds (attempt_id);
create index on public.refunds (next_try_at) where next_try_at is not null;
comment on column public.refunds.amount is '@type Paisa';

alter table public.attempts
  add column fee bigint,
  add column refunded_amount bigint not null default 0,
  -- What the provider says has gone back. It never says how much a part was.
  add column provider_refunded public.refund_extent,
  add check (refunded_amount between 0 and amount);
comment on column public.attempts.fee is '@type Paisa | null';
comment on column public.attempts.refunded_amount is '@type Generated<Paisa>';

alter table public.provider_credentials
  add column expires_at timestamptz,
  -- Set while the provider refuses this version.
  add column refused_at timestamptz;

-- A provider with credentials is offered unless it has a row here.
create table public.providers_switched_off (
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  provider text not null,
  primary key (merchant_id, mode, provider)
);

call private.show_to_members('public.refunds');
call private.show_to_members('public.providers_switched_off');
