alter table public.merchants add column requires_second_factor boolean not null default false;

-- An authenticator app's secret. A person has at most one in use, and one that they are setting up.
create table private.second_factors (
  id text primary key,
  user_id uuid not null references auth.users on delete cascade,
  sealed text not null,
  -- The only session that may see the secret, until a code confirms it. Null once it is in use.
  setup_session_id text,
  -- The 30-second step of the last code that was accepted. None up to it is accepted again.
  last_step bigint not null default 0,
  wrong_codes integer not null default 0,
  locked_until timestamptz,
  created_at timestamptz not null
);
create unique index on private.second_factors (user_id, (setup_session_id is null));

create table private.recovery_codes (
  factor_id text not null references private.second_factors on delete cascade,
  hash bytea not null,
  primary key (factor_id, hash)
);

-- Auth's sessions in which the second factor was given. No key points at auth.sessions, which `move` leaves behind.
create table private.verified_sessions (
  factor_id text not null references private.second_factors on delete cascade,
  session_id text not null,
  created_at timestamptz not null,
  primary key (factor_id, session_id)
);

call private.hide('private.second_factors');
call private.hide('private.recovery_codes');
call private.hide('private.verified_sessions');

-- Every policy calls this, so a token got with the password alone reads nothing. The token's own `aal` is not asked:
-- whoever has the password could raise it by enrolling a factor of their own with Auth.
create or replace function private.member_merchant_ids() returns text[]
language sql stable security definer set search_path = '' as $$
  select coalesce(array_agg(members.merchant_id), '{}')
  from public.members
  join public.merchants on merchants.id = members.merchant_id
  left join private.second_factors factor on factor.user_id = members.user_id and factor.setup_session_id is null
  where members.user_id = auth.uid() and case
    when factor.id is null then not merchants.requires_second_factor
    else exists (
      select from private.verified_sessions where factor_id = factor.id and session_id = auth.jwt() ->> 'session_id')
  end
$$;
