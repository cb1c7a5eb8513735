-- Work that threw. A sweep leaves it alone until `retry_at`, and admins see it.
create table private.job_failures (
  queue text not null,
  subject_id text not null,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  failures integer not null,
  error text not null,
  -- Real time, both.
  first_failed_at timestamptz not null,
  retry_at timestamptz not null,
  primary key (queue, subject_id)
);
call private.hide('private.job_failures');
