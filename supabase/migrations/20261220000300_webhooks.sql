create domain public.delivery_status as text check (value in ('pending', 'succeeded', 'failed'));
comment on domain public.delivery_status is '@type DeliveryStatus';

create table public.events (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  type text not null,
  payment_id text references public.payments on delete cascade,
  -- Not jsonb, which reorders keys: every try sends the same bytes.
  data json not null,
  created_at timestamptz not null
);
create index on public.events (merchant_id, mode, created_at, seq);
create index on public.events (payment_id);
create unique index events_one_success_a_payment on public.events (payment_id) where type = 'payment.succeeded';

create table public.webhook_endpoints (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  url text not null,
  -- Null stands for every type, later ones too.
  events text[],
  -- Null while the endpoint is enabled.
  disabled_reason text,
  created_at timestamptz not null,
  -- A deleted endpoint keeps its row, so that its deliveries stay in the log.
  deleted_at timestamptz
);
create index on public.webhook_endpoints (merchant_id, mode, created_at, seq);

create table private.webhook_secrets (
  id text primary key,
  endpoint_id text not null references public.webhook_endpoints on delete cascade,
  sealed text not null,
  -- Set once a newer secret has replaced this one.
  expires_at timestamptz
);
create index on private.webhook_secrets (endpoint_id);
create unique index on private.webhook_secrets (endpoint_id) where expires_at is null;

create table public.webhook_deliveries (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  event_id text not null references public.events on delete cascade,
  event_type text not null,
  endpoint_id text not null references public.webhook_endpoints,
  status public.delivery_status not null default 'pending',
  -- The place in the retry schedule. A replay starts it again.
  retries integer not null default 0,
  -- Lets a try that ends after a replay see that it is out of date.
  replays integer not null default 0,
  next_try_at timestamptz check ((next_try_at is not null) = (status = 'pending')),
  -- Real time. While it lies ahead, one process is making a try.
  leased_until timestamptz,
  created_at timestamptz not null,
  unique (event_id, endpoint_id)
);
create index on public.webhook_deliveries (merchant_id, mode, created_at, seq);
create index on public.webhook_deliveries (endpoint_id, created_at, seq);
create index on public.webhook_deliveries (next_try_at) where next_try_at is not null;

create table public.webhook_tries (
  seq bigint generated always as identity primary key,
  delivery_id text not null references public.webhook_deliveries on delete cascade,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  url text not null,
  request_headers json not null,
  response_status integer,
  response_body text,
  error text,
  duration_ms integer not null,
  created_at timestamptz not null
);
create index on public.webhook_tries (delivery_id);
create index on public.webhook_tries (created_at);

call private.show_to_members('public.events');
call private.show_to_members('public.webhook_endpoints');
call private.show_to_members('public.webhook_deliveries');
call private.show_to_members('public.webhook_tries');
call private.hide('private.webhook_secrets');

-- `npm run db:types` reads these.
comment on column public.events.type is '@type EventType';
comment on column public.events.data is '@type EventDataColumn';
comment on column public.webhook_endpoints.events is '@type EventType[] | null';
comment on column public.webhook_endpoints.disabled_reason is '@type DisabledReason | null';
comment on column public.webhook_deliveries.event_type is '@type EventType';
comment on column public.webhook_tries.request_headers is '@type HeadersColumn';
