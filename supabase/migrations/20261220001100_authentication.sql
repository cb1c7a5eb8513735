alter table public.api_keys
  -- Null allows everything, also scopes that do not exist yet.
  add column scopes text[] check (cardinality(scopes) > 0),
  add column expires_at timestamptz,
  add column rolled_at timestamptz,
  add column requires_signature boolean not null default false;

create table private.access_tokens (
  hash bytea primary key,
  key_id text not null references public.api_keys on delete cascade,
  -- Null leaves the key's own scopes.
  scopes text[],
  expires_at timestamptz not null
);
create index on private.access_tokens (expires_at);

create table public.signing_keys (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  name text,
  -- RSA, as PEM. Null for an HS256 key, whose secret is in private.signing_secrets.
  public_key text,
  -- An email or an API key's id.
  created_by text not null,
  created_at timestamptz not null,
  expires_at timestamptz
);
create index on public.signing_keys (merchant_id, mode, created_at, seq);

create table private.signing_secrets (
  id text primary key references public.signing_keys on delete cascade,
  sealed text not null
);

-- The payment that each signed request's `jti` made. A row lives as long as its payment.
create table private.signed_payments (
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  jti text not null,
  request_hash text not null,
  payment_id text not null unique references public.payments on delete cascade,
  primary key (merchant_id, mode, jti)
);

-- Request signatures that were accepted, kept until they are too old to be accepted again.
create table private.spent_signatures (
  hash bytea primary key,
  expires_at timestamptz not null
);
create index on private.spent_signatures (expires_at);

call private.show_to_members('public.signing_keys');
call private.hide('private.access_tokens');
call private.hide('private.signing_secrets');
call private.hide('private.signed_payments');
call private.hide('private.spent_signatures');
