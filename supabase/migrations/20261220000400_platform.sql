create table private.idempotency_keys (
  -- A hash of merchant, mode and the caller's key.
  id text primary key,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  request_hash text not null,
  -- The first answer, sealed because some answers hold a secret. Null while the first request runs.
  sealed text,
  -- Real time. Past it, a request that never answered is taken for dead.
  leased_until timestamptz not null,
  expires_at timestamptz not null
);
create index on private.idempotency_keys (expires_at);

-- Unlogged: a crash that forgets a minute's counts costs less than a disk write for every request.
create unlogged table private.rate_counters (
  bucket text primary key,
  count integer not null,
  resets_at timestamptz not null
);

create table private.worker_heartbeats (
  id text primary key,
  seen_at timestamptz not null
);

-- The simulators' own books: what a provider would keep on its side.
create table private.simulator_records (
  merchant_id text not null references public.merchants,
  provider text not null,
  key text not null,
  value jsonb not null,
  created_at timestamptz not null default now(),
  primary key (merchant_id, provider, key)
);
create index on private.simulator_records (created_at);

call private.hide('private.idempotency_keys');
call private.hide('private.rate_counters');
call private.hide('private.worker_heartbeats');
call private.hide('private.simulator_records');
