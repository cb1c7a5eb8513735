-- Events commit in another order than they are numbered, so whoever follows them goes by the transaction instead.
alter table public.events add column xact_id xid8 not null default pg_current_xact_id();
create index on public.events (merchant_id, mode, xact_id);
