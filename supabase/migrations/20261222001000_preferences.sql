create table private.user_preferences (
  user_id uuid primary key references auth.users on delete cascade,
  -- Set by the switch. Without it, each browser's own language is shown.
  chosen_locale text,
  last_merchant_id text references public.merchants on delete set null,
  last_mode public.mode
);
comment on column private.user_preferences.chosen_locale is '@type Locale | null';
call private.hide('private.user_preferences');
