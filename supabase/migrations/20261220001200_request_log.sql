-- Secrets are removed from every text before it is written here.
create table public.request_logs (
  -- The answer's X-Request-Id.
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  -- The API key or the signing key that the request named.
  key_id text not null,
  method text not null,
  -- With its query.
  path text not null,
  status integer not null,
  error_code text,
  duration_ms integer not null,
  client_address text not null,
  user_agent text,
  idempotency_key text,
  request_body text,
  response_body text,
  created_at timestamptz not null
);
create index on public.request_logs (merchant_id, mode, created_at, seq);
create index on public.request_logs (created_at);

call private.show_to_members('public.request_logs');
