set local statement_timeout = 0;

-- A Kathmandu day in AD. As text, no driver can move it into another zone.
create domain public.day as text collate "C" check (value ~ '^\d{4}-\d\d-\d\d$');
comment on domain public.day is '@type string';

create domain public.invoice_status as text check (value in ('draft', 'open', 'paid', 'void', 'uncollectible'));
comment on domain public.invoice_status is '@type InvoiceStatus';

-- A customer's lock covers their invoices, subscriptions and funds.
create table public.customers (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  name text not null,
  phone text,
  email text,
  reference text,
  group_name text,
  locale text,
  metadata jsonb not null,
  archived boolean not null,
  -- Not hashed, because the merchant reads it back to share it.
  portal_token text not null,
  amount_due bigint not null check (amount_due >= 0),
  -- Credit pays what is due at once.
  credit bigint not null check (credit >= 0 and (credit = 0 or amount_due = 0)),
  -- When there is next an invoice to issue, a late fee to add or a reminder to send.
  next_work_at timestamptz,
  created_at timestamptz not null
);
create index on public.customers (merchant_id, mode, created_at, seq);
create index on public.customers (merchant_id, mode, group_name);
create index on public.customers (merchant_id, mode, lower(name), id);
create index on public.customers (next_work_at) where next_work_at is not null;
create unique index customers_reference on public.customers (merchant_id, mode, lower(reference))
  where reference is not null;
-- Partial, so that it is no key, and replacing a token takes no stronger lock than any other change.
create unique index on public.customers (portal_token) where portal_token is not null;

create table public.plans (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  name text not null,
  amount bigint not null check (amount > 0),
  calendar text not null check (calendar in ('bs', 'ad')),
  interval_months integer not null check (interval_months > 0),
  kind text not null check (kind in ('dues', 'prepaid')),
  days_until_due integer not null,
  late_fee jsonb,
  vat_rate double precision not null,
  skip_months integer[] not null,
  archived boolean not null,
  created_at timestamptz not null
);
create index on public.plans (merchant_id, mode, created_at, seq);

create table public.subscriptions (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  customer_id text not null references public.customers on delete cascade,
  plan_id text not null references public.plans,
  next_plan_id text references public.plans,
  earlier_plan_ids text[] not null,
  status text not null check (status in ('trialing', 'active', 'past_due', 'paused', 'canceled')),
  start_date public.day not null,
  trial_end public.day,
  discount jsonb,
  -- The day of the month on which periods start, before it is cut to a short month's length.
  anchor_day integer not null check (anchor_day between 1 and 32),
  -- The next period's month in its plan's calendar, as year * 12 + month - 1. No correction of the calendar alters it.
  next_month integer not null,
  -- The day after the last period ended.
  next_start public.day not null,
  next_invoice_date public.day,
  paid_through public.day,
  cancel_at_period_end boolean not null,
  -- One that was stored with many others has its event sent when its customer's turn comes.
  is_announced boolean not null,
  -- Names the request that made it, so that a repeat makes no second.
  once_key text,
  metadata jsonb not null,
  created_at timestamptz not null,
  paused_at timestamptz,
  canceled_at timestamptz,
  unique (customer_id, once_key)
);
create index on public.subscriptions (merchant_id, mode, created_at, seq);
create index on public.subscriptions (plan_id);
create index on public.subscriptions (next_plan_id) where next_plan_id is not null;

create table public.invoices (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  customer_id text not null references public.customers on delete cascade,
  number text check ((number is null) = (issued_at is null)),
  status public.invoice_status not null,
  overdue boolean not null,
  lines jsonb[] not null,
  memo text,
  tax_amount bigint not null check (tax_amount >= 0),
  total_amount bigint not null check (total_amount >= tax_amount),
  late_fee bigint not null check (late_fee >= 0),
  late_fee_rule jsonb,
  late_fee_waived boolean not null,
  -- The last day whose late fee has been worked out.
  late_fee_through public.day,
  amount_forgiven bigint not null check (amount_forgiven >= 0),
  amount_paid bigint not null check (amount_paid between 0 and total_amount + late_fee - amount_forgiven),
  amount_due bigint not null
    check (amount_due = case status when 'open' then total_amount + late_fee - amount_forgiven - amount_paid else 0 end),
  due_date public.day,
  billing_month text,
  subscription_id text references public.subscriptions on delete cascade,
  is_prepaid boolean not null,
  period_start public.day,
  period_end public.day check (period_end >= period_start),
  service_start public.day,
  service_end public.day,
  provisional boolean not null,
  -- A draft that was stored with many others, and is issued when its customer's turn comes.
  is_queued boolean not null,
  -- The customer is to be told that it exists, and has not been.
  wants_notice boolean not null,
  reminded_on public.day,
  was_paid boolean not null,
  was_written_off boolean not null,
  once_key text,
  tax_invoice_number text,
  metadata jsonb not null,
  created_at timestamptz not null,
  issued_at timestamptz,
  paid_at timestamptz
);
create index on public.invoices (customer_id);
create index on public.invoices (merchant_id, mode, created_at, seq);
create index on public.invoices (merchant_id, mode, status, created_at, seq);
create index on public.invoices (merchant_id, mode, billing_month);
create index on public.invoices (subscription_id) where subscription_id is not null;
create unique index invoices_numbered_once on public.invoices (merchant_id, mode, number) where number is not null;
create unique index invoices_one_a_period on public.invoices (subscription_id, period_start)
  where subscription_id is not null and status <> 'void';

create function private.keep_invoice() returns trigger
language plpgsql set search_path = '' as $$
begin
  raise exception 'An invoice is never changed or deleted once it is issued. Void it, and issue another.'
    using errcode = 'restrict_violation';
end $$;
revoke all on function private.keep_invoice from public;
create trigger keep_content before update on public.invoices for each row
  when (old.issued_at is not null and
    (old.number, old.customer_id, old.lines, old.memo, old.tax_amount, old.total_amount, old.late_fee_rule, old.due_date,
      old.billing_month, old.period_start, old.period_end, old.issued_at) is distinct from
    (new.number, new.customer_id, new.lines, new.memo, new.tax_amount, new.total_amount, new.late_fee_rule, new.due_date,
      new.billing_month, new.period_start, new.period_end, new.issued_at))
  execute function private.keep_invoice();
create trigger keep_rows before delete on public.invoices for each row
  when (old.mode = 'live' or old.merchant_id is distinct from current_setting('bhuktani.sandbox_reset', true))
  execute function private.keep_invoice();

create table private.invoice_counters (
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  fiscal_year text not null,
  last_number integer not null,
  primary key (merchant_id, mode, fiscal_year)
);

-- Each change to what a customer has been billed. With the ledger's entries, these are their statement.
create table public.billing_entries (
  seq bigint generated always as identity primary key,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  customer_id text not null references public.customers on delete cascade,
  invoice_id text not null references public.invoices on delete cascade,
  type text not null check (type in ('invoice', 'late_fee', 'void', 'write_off', 'forgiven')),
  amount bigint not null check (amount <> 0),
  created_at timestamptz not null
);
create index on public.billing_entries (customer_id);
create index on public.billing_entries (invoice_id);
create trigger keep_rows before update or delete on public.billing_entries
  for each row execute function private.keep_ledger();

alter table public.payments
  add column customer_id text,
  add column invoice_id text,
  add column on_account boolean not null default false,
  -- Every row that exists has nulls there, so there is nothing to check.
  add foreign key (customer_id) references public.customers not valid,
  add foreign key (invoice_id) references public.invoices not valid;
create index on public.payments (customer_id, created_at, seq) where customer_id is not null;
create index on public.payments (invoice_id) where invoice_id is not null;

alter table public.refunds add column reopens_invoice boolean not null default true;

-- A payment on a customer's account: the money that it holds, and what that has paid. The rest is credit.
create table public.funds (
  id text primary key references public.payments on delete cascade,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  customer_id text not null references public.customers on delete cascade,
  invoice_id text,
  -- The sum of the payment's charges and refunds in the ledger.
  held bigint not null check (held >= 0),
  allocations jsonb[] not null,
  -- By invoice, what the checkout asked for it, and its late fee at that time. Emptied when money comes.
  quotes jsonb not null,
  -- By refund that is to reopen nothing, the invoices that the payment was paying when it was asked for.
  forgivable jsonb not null,
  once_key text,
  unique (customer_id, once_key)
);

create table public.billing_settings (
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  reminder_days integer[] not null,
  send_new_invoices boolean not null,
  locale text not null,
  primary key (merchant_id, mode)
);

alter table public.messages
  add column invoice_ids text[] not null default '{}',
  -- What was due on those invoices when it was written.
  add column asks_for bigint;
create index on public.messages using gin (invoice_ids);

call private.show_to_members('public.customers');
call private.show_to_members('public.plans');
call private.show_to_members('public.subscriptions');
call private.show_to_members('public.invoices');
call private.show_to_members('public.billing_entries');
call private.show_to_members('public.funds');
call private.show_to_members('public.billing_settings');
call private.hide('private.invoice_counters');

-- `npm run db:types` reads these.
comment on column public.customers.locale is '@type Locale | null';
comment on column public.customers.metadata is '@type MetadataColumn';
comment on column public.customers.amount_due is '@type Paisa';
comment on column public.customers.credit is '@type Paisa';
comment on column public.plans.amount is '@type Paisa';
comment on column public.plans.calendar is '@type Era';
comment on column public.plans.kind is '@type PlanKind';
comment on column public.plans.late_fee is '@type LateFeeColumn';
comment on column public.subscriptions.status is '@type SubscriptionStatus';
comment on column public.subscriptions.discount is '@type DiscountColumn';
comment on column public.subscriptions.metadata is '@type MetadataColumn';
comment on column public.invoices.lines is '@type InvoiceLine[]';
comment on column public.invoices.late_fee_rule is '@type LateFeeColumn';
comment on column public.invoices.metadata is '@type MetadataColumn';
comment on column public.invoices.tax_amount is '@type Paisa';
comment on column public.invoices.total_amount is '@type Paisa';
comment on column public.invoices.late_fee is '@type Paisa';
comment on column public.invoices.amount_forgiven is '@type Paisa';
comment on column public.invoices.amount_paid is '@type Paisa';
comment on column public.invoices.amount_due is '@type Paisa';
comment on column public.billing_entries.type is '@type BillingEntryType';
comment on column public.billing_entries.amount is '@type Paisa';
comment on column public.funds.held is '@type Paisa';
comment on column public.funds.allocations is '@type Allocation[]';
comment on column public.funds.quotes is '@type QuotesColumn';
comment on column public.funds.forgivable is '@type ForgivableColumn';
comment on column public.billing_settings.locale is '@type Locale';
