set local statement_timeout = 0;
lock table public.ledger_entries, public.daily_figures;

alter table public.ledger_entries
  -- The VAT in it, with its sign.
  add column tax_amount bigint not null default 0,
  -- False on a charge that came with no word of its fee, and on the entry, on its own day, that later gave that fee.
  add column is_fee_known boolean not null default false;
comment on column public.ledger_entries.tax_amount is '@type Generated<Paisa>';

-- The same sums as `taxHeldBy` in server/money/state/balance.ts.
alter table public.ledger_entries disable trigger keep_rows;
update public.ledger_entries set tax_amount = shares.tax_amount
from (
  select id, tax_held - lag(tax_held, 1, 0) over (partition by payment_id order by seq) as tax_amount
  from (
    select entry.id, entry.payment_id, entry.seq, payments.tax_amount - round(payments.tax_amount::numeric * least(total_amount,
      greatest(total_amount - sum(entry.amount) over so_far, coalesce(sum(sale_amount) over so_far, 0))) / total_amount) as tax_held
    from public.ledger_entries entry
    join public.payments on payments.id = entry.payment_id
    left join public.refunds on refunds.id = entry.refund_id
    where payments.tax_amount > 0 and entry.type <> 'fee'
    window so_far as (partition by entry.payment_id order by entry.seq)) running) shares
where shares.id = ledger_entries.id and shares.tax_amount <> 0;
update public.ledger_entries set is_fee_known = true
from public.attempts
where attempts.id = attempt_id and type <> 'refund' and (fee is not null or attempts.provider in ('cash', 'bank', 'cheque'));
alter table public.ledger_entries enable trigger keep_rows;

create index ledger_entries_fees_learnt_later on public.ledger_entries (merchant_id, mode, created_at)
  where type = 'fee' and not is_fee_known;

alter table public.daily_figures
  add column vat bigint not null default 0,
  -- Of the charges whose fee was not known.
  add column unknown_fee_count bigint not null default 0,
  add column unknown_fee_volume bigint not null default 0;
insert into public.daily_figures (merchant_id, mode, day, provider, vat, unknown_fee_count, unknown_fee_volume)
select merchant_id, mode, (created_at at time zone 'Asia/Kathmandu')::date, provider, sum(tax_amount),
  count(*) filter (where type = 'charge' and not is_fee_known),
  coalesce(sum(amount) filter (where type = 'charge' and not is_fee_known), 0)
from public.ledger_entries group by 1, 2, 3, 4;

create index on public.billing_entries (merchant_id, mode, created_at) where type in ('invoice', 'void');

-- What a merchant says that a provider charges. It only ever makes an estimate.
create table public.fee_rates (
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  provider text not null,
  percent double precision not null,
  flat bigint not null,
  primary key (merchant_id, mode, provider)
);
comment on column public.fee_rates.flat is '@type Paisa';

-- A file from a provider's portal or a bank, set against one provider's entries.
create table public.statements (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  provider text not null,
  file_name text not null,
  -- Of its lines, so that the same ones in any file are one statement.
  digest text not null,
  -- Its credits may each pool a day's payments.
  is_bank boolean not null,
  first_day public.day,
  last_day public.day,
  line_count integer not null,
  stage text not null check (stage in ('matching', 'checking', 'done')),
  -- How many lines the last matching left to ask about, or to take a fee from.
  check_count integer not null,
  -- It has been matched again since those were checked.
  is_rematched boolean not null,
  next_work_at timestamptz check ((next_work_at is null) = (stage = 'done')),
  -- When it was last uploaded. It cannot have what was recorded later.
  as_of timestamptz not null,
  created_at timestamptz not null,
  unique (merchant_id, mode, provider, digest)
);
create index on public.statements (merchant_id, mode, created_at, seq);
create index on public.statements (next_work_at) where next_work_at is not null;
comment on column public.statements.stage is '@type StatementStage';

-- Money received. Whether a line agrees with the ledger is never stored, so it cannot fall behind.
create table public.statement_lines (
  statement_id text not null references public.statements on delete cascade,
  row_number integer not null,
  merchant_id text not null,
  mode public.mode not null,
  -- The same for the same line in another file.
  fingerprint text not null,
  provider_reference text,
  our_reference text,
  description text,
  amount bigint not null check (amount > 0),
  fee bigint check (fee >= 0),
  day public.day,
  time timestamptz,
  -- No foreign keys: only a sandbox reset deletes an attempt, and it takes the statements too.
  attempt_id text,
  suggested_attempt_id text,
  -- The day whose net it is, or is a part of, and by how much that day's lines differ from it.
  pooled_day public.day,
  pooled_difference bigint,
  suggested_day public.day,
  needs_check boolean not null default false,
  -- When it was last asked about, the provider gave no clear answer.
  is_unanswered boolean not null default false,
  primary key (statement_id, row_number)
);
create index on public.statement_lines (attempt_id) where attempt_id is not null;
create index on public.statement_lines (statement_id, row_number) where needs_check;
create index on public.statement_lines (merchant_id, mode, pooled_day) where pooled_day is not null;
comment on column public.statement_lines.amount is '@type Paisa';
comment on column public.statement_lines.fee is '@type Paisa | null';

-- What a person has said of a difference. It outlasts the statement, and holds for every file that has the same line.
create table public.statement_decisions (
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  provider text not null,
  -- A line's fingerprint, or the id of an attempt that a statement lacks.
  subject text not null,
  attempt_id text,
  pooled_day public.day,
  note text,
  primary key (merchant_id, mode, provider, subject)
);

-- How a merchant's files with these headings are read.
create table public.statement_layouts (
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  provider text not null,
  headings text not null,
  layout jsonb not null,
  primary key (merchant_id, mode, provider, headings)
);

call private.show_to_members('public.fee_rates');
call private.show_to_members('public.statements');
call private.show_to_members('public.statement_lines');
call private.show_to_members('public.statement_decisions');
call private.show_to_members('public.statement_layouts');
