-- Gives stored payments the terms that `server/money/payments/search-terms.ts` now adds: the words of the description,
-- the variant, the address and the tracking, the total, and the end of the phone number.
set local statement_timeout = 0;
set local jit = off;
set local work_mem = '64MB';
set local maintenance_work_mem = '128MB';
lock table public.payments, public.search_terms;

-- A chandrabindu is now stored as an anusvara.
with spelt as (delete from public.search_terms where strpos(term, U&'\0901') > 0 returning *)
insert into public.search_terms (merchant_id, mode, term, created_at, seq, payment_id)
select merchant_id, mode, translate(term, U&'\0901', U&'\0902'), created_at, seq, payment_id from spelt
on conflict do nothing;

-- Postgres has no Unicode classes, so these are the separators among Latin, Devanagari, punctuation and emoji.
-- Texts repeat, and each is split once.
create temporary table split on commit drop as
select text, array(select distinct left(word, 254) from unnest((array_remove(regexp_split_to_array(
  lower(case when octet_length(text) = length(text) then text else translate(normalize(
    regexp_replace(
      regexp_replace(text, '([^\u0001-\u007f])[\u200c\u200d\ufe00-\ufe0f]', '\1 ', 'g'),
      '[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufe00-\ufe0f\ufeff]', '', 'g'),
    nfkc), '०१२३४५६७८९' || U&'\0901', '0123456789' || U&'\0902') end),
  '[\u0001-/:-@[-`{-\u00bf\u00d7\u00f7\u0964\u0965\u0970\u2000-\u20cf\u2100-\u2775\u2794-\u2bff\ufffd\U0001f000-\U0001faff]+'
), ''))[1:20]) word) as words
from (
  select distinct text from public.payments, unnest(array[description, variant, shipping_address, tracking]) text
  where text is not null) texts;
analyze split;

-- Building the key once is much quicker than keeping it up row by row. The other two stay away: a payment has a dozen
-- terms, and each would cost a lookup and a further index entry.
alter table public.search_terms drop constraint if exists search_terms_payment_id_fkey, drop constraint search_terms_pkey;
drop index if exists public.search_terms_payment_id_idx;

insert into public.search_terms (merchant_id, mode, term, created_at, seq, payment_id)
select merchant_id, mode, term, created_at, seq, id
from (
  select merchant_id, mode, created_at, seq, id, unnest(case
    when variant is null and shipping_address is null and tracking is null then described.words
    else array(select distinct unnest(described.words || varied.words || addressed.words || tracked.words)) end) collate "C" as term
  from public.payments
    left join split described on described.text = description
    left join split varied on varied.text = variant
    left join split addressed on addressed.text = shipping_address
    left join split tracked on tracked.text = tracking) prose
where not exists (select from public.search_terms stored where stored.seq = prose.seq and stored.term = prose.term)
union all
select merchant_id, mode, '=' || total_amount, created_at, seq, id from public.payments
union all
select merchant_id, mode, '*' || right(customer_phone, 4), created_at, seq, id
from public.payments where customer_phone is not null;

alter table public.search_terms add primary key (merchant_id, mode, term, created_at, seq);
