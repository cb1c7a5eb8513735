-- A long history takes longer than a hosted project allows one statement.
set local statement_timeout = 0;
lock table public.payments, public.attempts, public.refunds, public.daily_figures;

-- Filled as a generated column, because one rewrite of the table is much quicker than an update of every row.
alter table public.attempts
  -- The sum of its charges in the ledger, as `refunded_amount` is of its refunds.
  add column amount_received bigint not null
    generated always as (case when status in ('succeeded', 'duplicate') then amount else 0 end) stored,
  -- The amount that the merchant took as payment in full, in place of `amount`.
  add column accepted_amount bigint check (accepted_amount > 0),
  -- The part of `amount_received` that the provider has since said never reached the merchant. It may yet.
  add column undone_amount bigint not null default 0 check (undone_amount >= 0),
  -- The provider's last clear answer, so that a person is told once of each new one.
  add column last_verdict text,
  -- When there was first a word of "paid" that the provider has yet to confirm.
  add column claimed_at timestamptz,
  -- The shopper's return said that the provider had not decided.
  add column returned_undecided boolean not null default false,
  -- When the provider last said clearly that it had taken nothing.
  add column unpaid_at timestamptz,
  -- When the provider last said that none of the money had gone back.
  add column unrefunded_at timestamptz,
  -- When a person decided it, in the provider's place.
  add column decided_at timestamptz,
  -- Where its schedule of polls counts from, if not from `created_at` or `paid_at`.
  add column polls_from timestamptz,
  add column poll_priority smallint not null default 0,
  drop constraint attempts_check1,
  add constraint attempts_refunds_within_charges check (refunded_amount between 0 and amount_received),
  -- This also stops a process of the release before from recording money without its entry.
  add constraint attempts_paid_with_money check (status not in ('succeeded', 'duplicate') or amount_received > 0);
alter table public.attempts alter column amount_received drop expression, alter column amount_received set default 0;

alter table public.refunds
  -- The part that takes back the sale. The rest is money that the merchant was never meant to keep.
  add column sale_amount bigint not null default 0 check (sale_amount between 0 and amount),
  -- The provider gave the money back unasked, or from its own portal.
  add column at_provider boolean not null default false,
  -- Set when it succeeds: whether that is a person's word, and not the provider's.
  add column by_hand boolean,
  -- Pending for so long that a person may end it.
  add column is_stalled boolean not null default false,
  -- Real time. While it lies ahead, a process is sending it to the provider.
  add column sending_until timestamptz;

update public.refunds
set at_provider = made.at_provider,
  sale_amount = case when attempts.status = 'succeeded' and not made.at_provider then refunds.amount else 0 end,
  by_hand = case when refunds.status = 'succeeded' then refunds.provider_reference is not null end
from public.attempts, (
  select id, coalesce(reason = 'Refunded at the provider' and status = 'succeeded' and sends = 0
    and provider_reference is null, false) as at_provider
  from public.refunds) made
where attempts.id = refunds.attempt_id and made.id = refunds.id;
alter table public.refunds
  add constraint refunds_succeed_on_a_word check ((by_hand is not null) = (status = 'succeeded'));

alter table public.payments
  add column amount_to_return bigint not null default 0 check (amount_to_return >= 0),
  -- The first of the things that need a person. `server/money/state/review.ts` defines them.
  add column review_reason text,
  -- What happened that a person has yet to mark as dealt with.
  add column unreviewed text[] not null default '{}',
  -- It may have been paid in time, and the provider has yet to say.
  add column awaiting_provider boolean not null default false,
  -- It does not expire until a provider has been asked, or has confirmed a word of "paid".
  add column expiry_waits boolean not null default false,
  -- An accepted amount can be more than the total.
  drop constraint payments_check1,
  add constraint payments_refunded_amount_check check (refunded_amount >= 0) not valid;

create domain public.entry_type as text check (value in ('charge', 'refund', 'fee'));
comment on domain public.entry_type is '@type EntryType';

-- One row for each movement of money, as the merchant sees it.
create table public.ledger_entries (
  id text not null,
  seq bigint generated always as identity,
  merchant_id text not null,
  mode public.mode not null,
  type public.entry_type not null,
  amount bigint not null check (case when type = 'charge' then amount > 0 else amount < 0 end),
  provider text not null,
  by_hand boolean not null,
  payment_id text not null,
  attempt_id text not null,
  refund_id text,
  provider_reference text,
  provider_time timestamptz,
  -- When we recorded it. This decides its day in every report.
  created_at timestamptz not null
);

insert into public.ledger_entries
  (id, merchant_id, mode, type, amount, provider, by_hand, payment_id, attempt_id, refund_id, provider_reference, created_at)
select case mode when 'test' then 'SBX-le_' else 'le_' end || left(md5(type || coalesce(refund_id, attempt_id)), 24), merchant_id,
  mode, type, amount, provider, by_hand, payment_id, attempt_id, refund_id, provider_reference, created_at
from (
  select merchant_id, mode, moved.type, moved.amount, provider, false as by_hand, payment_id, id as attempt_id,
    null as refund_id, provider_reference, paid_at as created_at, moved.place, seq
  from public.attempts, lateral (values ('charge', amount_received, 1), ('fee', -fee, 2)) moved (type, amount, place)
  where amount_received > 0 and moved.amount <> 0
  union all
  select refunds.merchant_id, refunds.mode, 'refund', -refunds.amount, refunds.provider, by_hand, refunds.payment_id,
    attempt_id, refunds.id, coalesce(refunds.provider_reference, attempts.provider_reference), completed_at, 3, refunds.seq
  from public.refunds join public.attempts on attempts.id = attempt_id
  where refunds.status = 'succeeded') history
order by created_at, place, seq;

-- After the rows, so that each is built or checked in one pass.
alter table public.ledger_entries
  add primary key (id),
  add foreign key (merchant_id) references public.merchants,
  add foreign key (payment_id) references public.payments on delete cascade,
  add foreign key (attempt_id) references public.attempts on delete cascade,
  add foreign key (refund_id) references public.refunds on delete cascade;
create index on public.ledger_entries (merchant_id, mode, created_at, seq);
create index on public.ledger_entries (merchant_id, mode, type, created_at, seq) where type <> 'charge';
create index on public.ledger_entries (payment_id);
create index on public.ledger_entries (attempt_id);
create unique index ledger_entries_one_a_refund on public.ledger_entries (refund_id) where refund_id is not null;

create function private.keep_ledger() returns trigger
language plpgsql set search_path = '' as $$
begin
  if tg_op = 'DELETE' and old.mode = 'test' and old.merchant_id = current_setting('bhuktani.sandbox_reset', true) then
    return old;
  end if;
  raise exception 'A ledger entry is never changed or deleted. Undo a mistake with another entry.'
    using errcode = 'restrict_violation';
end $$;
revoke all on function private.keep_ledger from public;
create trigger keep_rows before update or delete on public.ledger_entries
  for each row execute function private.keep_ledger();
create trigger keep_table before truncate on public.ledger_entries
  for each statement execute function private.keep_ledger();

call private.show_to_members('public.ledger_entries');

-- The overview left out duplicates and fees. Add what it lacks of the ledger.
alter table public.daily_figures add column fees bigint not null default 0;
insert into public.daily_figures (merchant_id, mode, day, provider, volume, refunded_volume, fees)
select merchant_id, mode, day, provider, sum(volume), sum(refunded_volume), sum(fees)
from (
  select merchant_id, mode, (created_at at time zone 'Asia/Kathmandu')::date as day, provider,
    case type when 'charge' then amount else 0 end as volume,
    case type when 'refund' then -amount else 0 end as refunded_volume,
    case type when 'fee' then -amount else 0 end as fees
  from public.ledger_entries
  union all
  select merchant_id, mode, day, provider, -volume, -refunded_volume, 0 from public.daily_figures) both_sides
group by 1, 2, 3, 4
having (sum(volume), sum(refunded_volume), sum(fees)) <> (0, 0, 0);

-- A payment that was paid more than once took its state from the first attempt. It now follows from the money held.
create temporary table paid_twice on commit drop as
select payment_id, held, least(held, total_amount - sale_refunds) as kept, first_attempt_holds
from (
  select payment_id, sum(amount_received - refunded_amount) as held,
    sum(amount_received - refunded_amount) filter (where status = 'succeeded') as first_attempt_holds,
    (select coalesce(sum(sale_amount), 0) from public.refunds
      where refunds.payment_id = attempts.payment_id and refunds.status = 'succeeded') as sale_refunds
  from public.attempts
  where payment_id in (select payment_id from public.attempts where status = 'duplicate')
  group by payment_id) sums
join public.payments on payments.id = payment_id;

create temporary table promoted on commit drop as
select distinct on (payment_id) id, payment_id, provider, provider_reference
from public.attempts join paid_twice using (payment_id)
where first_attempt_holds = 0 and kept > 0 and status = 'duplicate' and refunded_amount < amount_received
order by payment_id, seq;

update public.attempts set status = 'duplicate' where status = 'succeeded' and payment_id in (select payment_id from promoted);
update public.attempts set status = 'succeeded' where id in (select id from promoted);
update public.payments
set provider = promoted.provider, provider_reference = promoted.provider_reference, unreviewed = '{paid_again}'
from promoted where payments.id = payment_id;

create temporary table unrecorded on commit drop as
select payment_id, status from public.attempts
where provider_refunded = 'partial'
  and not exists (select from public.refunds where attempt_id = attempts.id and refunds.status <> 'failed');

update public.payments
set refunded_amount = total_amount - kept, amount_to_return = held - kept, status = case
  when kept = 0 then 'refunded'
  when kept < total_amount then 'partially_refunded'
  when held = kept and id in (select payment_id from unrecorded where status = 'succeeded') then 'partially_refunded'
  else 'succeeded' end
from paid_twice where id = payment_id;

update public.payments set unreviewed = unreviewed || case when oversold then 'oversold' else 'paid_late' end
where reviewed_at is null and paid_late and status = 'succeeded';

-- "Dealt with" was the only way to end an attempt that had no answer.
update public.attempts set decided_at = reviewed_at
from public.payments
where payments.id = payment_id and reviewed_at is not null and needs_review and attempts.status <> 'on_hold';
update public.attempts set claimed_at = created_at where claimed_paid and status = 'pending' and decided_at is null;

-- Ask again: at each payment's expiry; about money held for another amount, which was never stored; and about the
-- paid attempts that are under a week old or were last called something else, where money can be said to go back.
update public.attempts set next_poll_at = expires_at
from public.payments
where payments.id = payment_id and payments.status in ('pending', 'failed') and next_poll_at > expires_at;
update public.attempts set next_poll_at = created_at where status = 'on_hold' and failure_code = 'AMOUNT_MISMATCH';
update public.attempts set next_poll_at = paid_at + interval '1 hour', poll_priority = -1
where amount_received > 0 and provider in ('esewa', 'khalti', 'connectips') and provider_refunded is distinct from 'full'
  and (paid_at > (select max(created_at) - interval '7 days' from public.attempts where created_at <= now())
    or (provider_refunded is null and upper(provider_status) not in ('COMPLETE', 'COMPLETED', 'SUCCESS')));

-- Not one that is on hold: its stock may have been resold before the hold began.
update public.payments
set expiry_waits = exists (
    select from public.attempts where payment_id = payments.id and (claimed_at is not null or next_poll_at is not null)),
  awaiting_provider = true
where id in (select payment_id from public.attempts where next_poll_at is not null or claimed_at is not null)
  and status in ('pending', 'failed');

update public.payments set review_reason = reason
from (
  select distinct on (payment_id) payment_id, reason
  from (
    select payment_id, 1 as place, 'partial_refund' as reason from unrecorded
    union all
    select payment_id, case when owed < promised then 2 else 4 end,
      case when owed < promised then 'refund_not_owed' else 'paid_twice' end
    from (
      select payment_id, held - kept as owed, (select coalesce(sum(amount - sale_amount), 0) from public.refunds
        where refunds.payment_id = paid_twice.payment_id and status in ('pending', 'requires_action')) as promised
      from paid_twice) surplus
    where owed <> promised
    union all
    select payment_id, 6, 'refund_to_pay' from public.refunds where status = 'requires_action'
    union all
    select payment_id, 7, 'held_by_provider' from public.attempts where status = 'on_hold'
    union all
    select payment_id, 8, 'no_answer' from public.attempts where needs_review and status <> 'on_hold' and decided_at is null
    union all
    select id, 9, unreviewed[1] from public.payments where unreviewed <> '{}' and status = 'succeeded') reasons
  order by payment_id, place) first_reason
where id = payment_id;

drop index public.payments_needing_attention, public.attempts_on_hold, public.attempts_needing_attention;
create index payments_needing_review on public.payments (merchant_id, mode, created_at, seq) where review_reason is not null;
-- For asking again once credentials have been saved.
create index attempts_undecided on public.attempts (merchant_id, mode, provider)
  where status in ('pending', 'on_hold') or needs_review or failure_code = 'UNVERIFIED';

comment on column public.attempts.amount_received is '@type Generated<Paisa>';
comment on column public.attempts.undone_amount is '@type Generated<Paisa>';
comment on column public.attempts.accepted_amount is '@type Paisa | null';
comment on column public.refunds.sale_amount is '@type Generated<Paisa>';
comment on column public.payments.amount_to_return is '@type Generated<Paisa>';
comment on column public.payments.review_reason is '@type ReviewReason | null';
comment on column public.payments.unreviewed is '@type Generated<ReviewReason[]>';
comment on column public.ledger_entries.amount is '@type Paisa';
