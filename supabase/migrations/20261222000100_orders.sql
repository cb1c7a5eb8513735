set local statement_timeout = 0;

alter table public.payment_links
  add column variants jsonb[] not null default '{}',
  add column delivery_options jsonb[] not null default '{}',
  add column custom_fields jsonb[] not null default '{}';

create domain public.fulfillment_status as text;
comment on domain public.fulfillment_status is '@type FulfillmentStatus';

-- Names and labels are copied from the link, which may change after the sale.
alter table public.payments
  -- Stock goes by this, so that a variant can be renamed.
  add column variant_id text,
  add column variant text,
  add column delivery_option text,
  add column custom_fields jsonb[] not null default '{}',
  add column shipping_address text,
  add column fulfillment_status public.fulfillment_status,
  add column tracking text,
  add constraint payments_fulfilled_once_paid check (fulfillment_status is null
    or (paid_at is not null and fulfillment_status in ('new', 'packed', 'shipped', 'delivered'))) not valid;

-- What was paid before now has been sent long ago, so it gets its address and no status.
update public.payments set shipping_address = metadata ->> 'address'
where payment_link_id is not null and metadata ? 'address';

create index payments_to_fulfil on public.payments (merchant_id, mode, fulfillment_status, created_at, seq)
  where fulfillment_status is not null;

comment on column public.payment_links.variants is '@type Generated<StoredVariant[]>';
comment on column public.payment_links.delivery_options is '@type Generated<DeliveryOption[]>';
comment on column public.payment_links.custom_fields is '@type Generated<CustomField[]>';
comment on column public.payments.custom_fields is '@type Generated<CustomAnswer[]>';
