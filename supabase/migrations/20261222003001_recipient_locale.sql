-- The language of whoever set it up, or last chose its topics.
alter table public.alert_recipients add column locale text not null default 'en';
comment on column public.alert_recipients.locale is '@type Generated<Locale>';
