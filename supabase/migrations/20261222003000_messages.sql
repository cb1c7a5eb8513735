create domain public.channel_kind as text check (value in ('email', 'sms', 'telegram', 'push'));
comment on domain public.channel_kind is '@type ChannelKind';

alter table public.merchants add column shopper_messages text[] not null default '{}';
comment on column public.merchants.shopper_messages is '@type Generated<ShopperMessage[]>';

alter table public.payments
  -- Null leaves it to the business's setting.
  add column send_receipt boolean,
  add column locale text;
comment on column public.payments.locale is '@type Locale | null';

-- When the merchant was last told that these credentials run out.
alter table public.provider_credentials add column warned_at timestamptz;

-- A merchant's own account at a gateway. It has no mode, because test mode sends nothing.
create table public.channel_accounts (
  id text primary key,
  merchant_id text not null references public.merchants,
  channel public.channel_kind not null,
  gateway text not null,
  created_at timestamptz not null,
  unique (merchant_id, channel)
);

create table private.channel_secrets (
  id text primary key references public.channel_accounts on delete cascade,
  sealed text not null
);

create table public.channel_pauses (
  merchant_id text not null references public.merchants,
  channel public.channel_kind not null,
  reason text not null,
  detail text not null,
  created_at timestamptz not null,
  -- When one waiting message may next try whether the pause is over.
  probe_at timestamptz not null,
  primary key (merchant_id, channel)
);
comment on column public.channel_pauses.reason is '@type PauseReason';

-- The installation's one VAPID key pair. Every browser's subscription is tied to it.
create table private.push_keys (
  id text primary key,
  public_key text not null,
  sealed text not null
);

create table public.alert_recipients (
  id text primary key,
  merchant_id text not null references public.merchants,
  -- Null for one that belongs to the business as a whole.
  user_id uuid,
  channel public.channel_kind not null,
  address text not null,
  -- What a person knows a device or a chat by.
  label text,
  topics text[] not null,
  confirmed_at timestamptz,
  created_at timestamptz not null,
  unique nulls not distinct (merchant_id, user_id, channel, address),
  foreign key (user_id, merchant_id) references public.members on delete cascade
);
comment on column public.alert_recipients.topics is '@type AlertTopic[]';

-- A browser's push subscription, which is all that it takes to reach that device.
create table private.recipient_secrets (
  id text primary key references public.alert_recipients on delete cascade,
  sealed text not null
);

create table private.recipient_confirmations (
  hash bytea primary key,
  recipient_id text not null references public.alert_recipients on delete cascade,
  expires_at timestamptz not null
);
create index on private.recipient_confirmations (recipient_id);

-- One for each recipient and mode.
create table private.alert_inboxes (
  id text primary key,
  recipient_id text not null references public.alert_recipients on delete cascade,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  -- Until then, alerts gather for the next message.
  quiet_until timestamptz,
  unique (recipient_id, mode)
);
create index on private.alert_inboxes (merchant_id, mode);

-- Facts that have yet to be put into words. They are only ever added and deleted, so payments never wait on each other here.
create table private.pending_alerts (
  seq bigint generated always as identity primary key,
  inbox_id text not null references private.alert_inboxes on delete cascade,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  alert json not null,
  once_key text,
  due_at timestamptz not null,
  unique (inbox_id, once_key)
);
comment on column private.pending_alerts.alert is '@type AlertColumn';

create table public.messages (
  id text primary key,
  seq bigint generated always as identity,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  purpose text not null,
  channel public.channel_kind not null,
  address text not null,
  label text,
  -- No foreign key: the log outlasts a recipient, and says who it was.
  recipient_id text,
  payment_ids text[] not null,
  once_key text,
  -- Both are without any link that admits, confirms or stops, because every member reads this table.
  content json not null,
  text text not null,
  status text not null check (status in ('queued', 'accepted', 'failed', 'unknown', 'captured')),
  error text,
  tries integer not null default 0,
  -- An earlier try had no clear answer.
  may_have_gone boolean not null default false,
  next_try_at timestamptz check ((next_try_at is not null) = (status = 'queued')),
  -- Real time. Set while a process is sending it, so one that has run out marks a crash.
  leased_until timestamptz,
  created_at timestamptz not null,
  accepted_at timestamptz
);
create index on public.messages (merchant_id, mode, created_at, seq);
create index on public.messages (created_at);
create index on public.messages (next_try_at) where next_try_at is not null;
create index on public.messages using gin (payment_ids);
create unique index on public.messages (once_key) where once_key is not null;
comment on column public.messages.purpose is '@type MessagePurpose';
comment on column public.messages.status is '@type MessageStatus';
comment on column public.messages.content is '@type ContentColumn';

-- The whole content of a message that has such a link, until it has been sent.
create table private.message_secrets (
  id text primary key references public.messages on delete cascade,
  sealed text not null
);

-- What a message to a shopper links to, and who may stop such messages by it.
create table private.short_links (
  code text primary key,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  path text not null,
  locale text not null,
  channel public.channel_kind not null,
  address text not null
);
create index on private.short_links (merchant_id) where mode = 'test';
comment on column private.short_links.locale is '@type Locale';

create table private.blocked_addresses (
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  channel public.channel_kind not null,
  -- In lower case.
  address text not null,
  reason text not null,
  -- Null for a shopper's own wish, which lasts until they take it back.
  expires_at timestamptz,
  primary key (merchant_id, mode, channel, address, reason)
);
comment on column private.blocked_addresses.reason is '@type "stopped" | "unreachable"';

call private.show_to_members('public.channel_accounts');
call private.show_to_members('public.channel_pauses');
call private.show_to_members('public.alert_recipients');
call private.show_to_members('public.messages');
call private.hide('private.channel_secrets');
call private.hide('private.push_keys');
call private.hide('private.recipient_secrets');
call private.hide('private.recipient_confirmations');
call private.hide('private.alert_inboxes');
call private.hide('private.pending_alerts');
call private.hide('private.message_secrets');
call private.hide('private.short_links');
call private.hide('private.blocked_addresses');
