alter table public.attempts
  -- A further payment of that attempt's code. It was no hand-off, and is asked about only through that attempt.
  add column repeat_of text references public.attempts on delete cascade,
  -- Until then its code is on a screen, and the provider is asked every few seconds.
  add column watched_until timestamptz;
create unique index attempts_one_a_transfer on public.attempts (repeat_of, provider_reference) where repeat_of is not null;

alter type public.attempt_log_kind add value 'push';
