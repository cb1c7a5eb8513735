set local statement_timeout = 0;

alter type public.member_role add value 'cashier';

-- Who rang it up at the counter. No key points at auth.users, so that a sale outlives its cashier's account.
alter table public.payments add column cashier_id uuid;
-- A sale belongs to each day on which it could be paid, and to the day on which it was.
create index payments_at_the_counter on public.payments (merchant_id, mode, greatest(expires_at, paid_at))
  where cashier_id is not null;

-- The businesses that the caller may enter. A token got with the password alone enters none that needs a second factor.
create function private.open_memberships() returns setof public.members
language sql stable set search_path = '' as $$
  select members.*
  from public.members
  join public.merchants on merchants.id = members.merchant_id
  left join private.second_factors factor on factor.user_id = members.user_id and factor.setup_session_id is null
  where members.user_id = auth.uid() and case
    when factor.id is null then not merchants.requires_second_factor
    else exists (
      select from private.verified_sessions where factor_id = factor.id and session_id = auth.jwt() ->> 'session_id')
  end
$$;

-- Every policy calls this, so a cashier reads nothing that is not given to them by name.
create or replace function private.member_merchant_ids() returns text[]
language sql stable security definer set search_path = '' as $$
  select coalesce(array_agg(merchant_id), '{}') from private.open_memberships() where role::text <> 'cashier'
$$;

-- By merchant and mode, when today began in Kathmandu, wherever the caller is a cashier. Test mode has its own clock.
create function private.cashier_days() returns jsonb
language sql stable security definer set search_path = '' as $$
  select jsonb_object_agg(merchant_id || ' ' || mode, date_trunc('day', now() + ahead * interval '1 ms', 'Asia/Kathmandu'))
  from private.open_memberships() member
  join public.merchants on merchants.id = merchant_id,
    lateral (values ('live', 0), ('test', test_clock_offset_ms)) clocks (mode, ahead)
  where member.role::text = 'cashier'
$$;
revoke all on function private.open_memberships, private.cashier_days from public;
grant execute on function private.cashier_days to authenticated;

alter policy members_read on public.payments using (
  merchant_id = any ((select private.member_merchant_ids())::text[])
  or (cashier_id = (select auth.uid())
    and greatest(expires_at, paid_at) >= ((select private.cashier_days()) ->> (merchant_id || ' ' || mode))::timestamptz));
