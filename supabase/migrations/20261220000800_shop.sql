alter table public.merchants
  add column brand_color text check (brand_color ~ '^#[0-9a-f]{6}$'),
  add column pan text check (pan ~ '^[0-9]{9}$'),
  add column contact_phone text,
  add column contact_email text,
  add column address text,
  -- Part of the logo's address, so that browsers may keep it for ever.
  add column logo_version text;

create table public.merchant_logos (
  merchant_id text primary key references public.merchants,
  png bytea not null
);

create table public.payment_links (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  name text not null,
  description text,
  -- The price of one. Null lets the shopper type an amount.
  amount bigint,
  min_amount bigint,
  max_amount bigint,
  vat boolean not null,
  vat_included boolean not null,
  max_quantity integer not null check (max_quantity > 0),
  -- How many are on offer in all. What is left follows from the link's payments.
  stock integer check (stock >= 0),
  collect text[] not null,
  active boolean not null,
  expires_at timestamptz,
  created_at timestamptz not null
);
create index on public.payment_links (merchant_id, mode, created_at, seq);
comment on column public.payment_links.amount is '@type Paisa | null';
comment on column public.payment_links.min_amount is '@type Paisa | null';
comment on column public.payment_links.max_amount is '@type Paisa | null';
comment on column public.payment_links.collect is '@type CustomerDetail[]';

alter table public.payments
  add column payment_link_id text references public.payment_links,
  add column quantity integer check ((quantity is null) = (payment_link_id is null)),
  -- Paid after its reservation had lapsed, when the stock had gone to others.
  add column oversold boolean not null default false,
  -- When the merchant took it off the "needs attention" list.
  add column reviewed_at timestamptz;
create index on public.payments (payment_link_id, created_at, seq) where payment_link_id is not null;
create index payments_needing_attention on public.payments (merchant_id, mode, created_at)
  where reviewed_at is null and paid_late and status = 'succeeded';

alter table public.attempts add column returned boolean not null default false;
create index on public.attempts (provider_reference) where provider_reference is not null;
create index attempts_on_hold on public.attempts (merchant_id, mode, created_at) where status = 'on_hold';
create index attempts_needing_attention on public.attempts (merchant_id, mode, created_at)
  where (needs_review and status <> 'on_hold') or (status = 'duplicate' and refunded_amount < amount)
    or (provider_refunded = 'partial' and refunded_amount = 0);

-- The words that find a payment. Row-level security lets an index serve equality and ranges, but not LIKE.
create table public.search_terms (
  merchant_id text not null,
  mode public.mode not null,
  term text collate "C" not null,
  -- The payment's place in lists, so that a common word's newest payments are found without sorting them all.
  created_at timestamptz not null,
  seq bigint not null,
  payment_id text not null references public.payments on delete cascade,
  primary key (merchant_id, mode, term, created_at, seq)
);
create index on public.search_terms (payment_id);

-- The overview's figures, by Kathmandu day. A change adds a row, so that payments never wait for one another,
-- and the worker folds the rows of a day together.
create table public.daily_figures (
  seq bigint generated always as identity primary key,
  merchant_id text not null,
  mode public.mode not null,
  day date not null,
  provider text not null,
  is_folded boolean not null default false,
  -- On the day of a payment's first attempt.
  tried integer not null default 0,
  tried_paid integer not null default 0,
  -- On the day of the attempt.
  attempts integer not null default 0,
  attempts_paid integer not null default 0,
  -- On the day that the money moved.
  paid integer not null default 0,
  volume bigint not null default 0,
  recovered integer not null default 0,
  recovered_volume bigint not null default 0,
  refunded_volume bigint not null default 0
);
create index on public.daily_figures (merchant_id, mode, day);
create index on public.daily_figures (seq) where not is_folded;
create unique index on public.daily_figures (merchant_id, mode, day, provider) where is_folded;
comment on column public.daily_figures.day is '@type string';

call private.show_to_members('public.merchant_logos');
call private.show_to_members('public.payment_links');
call private.show_to_members('public.search_terms');
call private.show_to_members('public.daily_figures');
