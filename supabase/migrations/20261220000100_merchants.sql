-- Secrets and bookkeeping live in `private`, which the Data API's roles cannot enter.
create schema if not exists private;
revoke all on schema private from public, anon, authenticated;

-- What lists filter on is text, not an enum: under row-level security, Postgres will not use an index to compare enums.
create domain public.mode as text check (value in ('live', 'test'));
comment on domain public.mode is '@type Mode';
create type public.member_role as enum ('owner', 'admin', 'developer', 'viewer');

create table public.merchants (
  id text primary key,
  name text not null,
  -- How far this merchant's test mode runs ahead of the real clock.
  test_clock_offset_ms bigint not null default 0 check (test_clock_offset_ms >= 0),
  created_at timestamptz not null
);
create index on public.merchants (id) where test_clock_offset_ms > 0;

create table public.members (
  merchant_id text not null references public.merchants,
  user_id uuid not null references auth.users on delete cascade,
  role public.member_role not null,
  created_at timestamptz not null,
  primary key (user_id, merchant_id)
);
create index on public.members (merchant_id);

-- Security definer, so that the policy on `members` can use it without calling itself.
create function private.member_merchant_ids() returns text[]
language sql stable security definer set search_path = '' as $$
  select coalesce(array_agg(merchant_id), '{}') from public.members where user_id = auth.uid()
$$;

-- Supabase grants every new table in `public` to its API roles, so each table passes through one of these two.
create procedure private.hide(target regclass)
language plpgsql set search_path = '' as $$
declare
  owned_sequence text;
begin
  execute format('alter table %s enable row level security', target);
  execute format('revoke all on %s from public, anon, authenticated', target);
  for owned_sequence in
    select pg_get_serial_sequence(target::text, attname) from pg_attribute
    where attrelid = target and attidentity <> '' and not attisdropped
  loop
    execute format('revoke all on sequence %s from public, anon, authenticated', owned_sequence);
  end loop;
end $$;

create procedure private.show_to_members(target regclass, merchant_column name default 'merchant_id')
language plpgsql set search_path = '' as $$
begin
  call private.hide(target);
  execute format('grant select on %s to authenticated', target);
  -- The subquery makes Postgres look the memberships up once a statement, not once a row.
  execute format(
    'create policy members_read on %s for select to authenticated
       using (%I = any ((select private.member_merchant_ids())::text[]))',
    target, merchant_column);
end $$;

revoke all on all routines in schema private from public;
grant execute on function private.member_merchant_ids to authenticated;

create table public.api_keys (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  name text not null,
  last_four text not null,
  created_at timestamptz not null,
  last_used_at timestamptz,
  revoked_at timestamptz
);
create index on public.api_keys (merchant_id, mode, created_at, seq);

create table private.api_key_hashes (
  hash bytea primary key,
  key_id text not null unique references public.api_keys on delete cascade
);

-- One row for each version. A replaced version stays, for the attempts that began with it.
create table public.provider_credentials (
  id text primary key,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  provider text not null,
  -- What the provider calls the merchant, such as eSewa's product code. Never a secret.
  account text not null,
  created_at timestamptz not null,
  replaced_at timestamptz
);
create unique index on public.provider_credentials (merchant_id, mode, provider) where replaced_at is null;

-- A `sealed` column holds AES-256-GCM ciphertext that is bound to its table and `id`.
create table private.credential_secrets (
  id text primary key references public.provider_credentials on delete cascade,
  sealed text not null
);

call private.show_to_members('public.merchants', 'id');
call private.show_to_members('public.members');
call private.show_to_members('public.api_keys');
call private.show_to_members('public.provider_credentials');
call private.hide('private.api_key_hashes');
call private.hide('private.credential_secrets');
