-- Changes with each photo, and is part of its URL, so that a browser may keep a photo for good.
alter table public.payment_links add column photo_version text;

-- Apart from the link, whose row is read whole for every shopper.
create table public.link_photos (
  payment_link_id text primary key references public.payment_links on delete cascade,
  merchant_id text not null references public.merchants,
  mode public.mode not null,
  webp bytea not null
);

call private.show_to_members('public.link_photos');
