-- Gives stored payments the terms that `server/money/payments/search-terms.ts` now adds: the words of the description,
-- the variant and the address, the total, and the end of the phone number.
set local statement_timeout = 0;
set local work_mem = '64MB';
set local maintenance_work_mem = '128MB';
lock table public.payments, public.search_terms;

-- Postgres has no Unicode classes, so these are the separators among Latin, Devanagari, punctuation and emoji.
-- Texts repeat, and each is split once.
create temporary table split on commit drop as
select text, (array_remove(regexp_split_to_array(
  lower(case when octet_length(text) = length(text) then text else translate(normalize(
    regexp_replace(
      regexp_replace(text, '([^\u0001-\u007f])[\u200c\u200d\ufe00-\ufe0f]', '\1 ', 'g'),
      '[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufe00-\ufe0f\ufeff]', '', 'g'),
    nfkc), '०१२३४५६७८९', '0123456789') end),
  '[\u0001-/:-@[-`{-\u00bf\u00d7\u00f7\u0964\u0965\u0970\u2000-\u20cf\u2100-\u2775\u2794-\u2bff\ufffd\U0001f000-\U0001faff]+'
), ''))[1:20] as words
from (
  select distinct text from public.payments, unnest(array[description, variant, shipping_address]) text
  where text is not null) texts;
analyze split;

-- Building an index once is much quicker than keeping it up row by row.
alter table public.search_terms drop constraint search_terms_payment_id_fkey;
drop index public.search_terms_payment_id_idx;

-- In the primary key's order, so that each of its pages is visited once.
insert into public.search_terms (merchant_id, mode, term, created_at, seq, payment_id)
select merchant_id, mode, left(term, 254) collate "C", created_at, seq, id
from public.payments
  left join split described on described.text = description
  left join split varied on varied.text = variant
  left join split addressed on addressed.text = shipping_address,
  unnest(described.words || varied.words || addressed.words
    || array['=' || total_amount, '*' || right(customer_phone, 4)]) term
where term is not null
order by 1, 2, 3, 4, 5
on conflict do nothing;

create index search_terms_payment_id_idx on public.search_terms (payment_id);
-- Every row came from a payment, under the lock, so none needs checking.
alter table public.search_terms add foreign key (payment_id) references public.payments on delete cascade not valid;
