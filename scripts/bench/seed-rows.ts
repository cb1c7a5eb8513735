// A year of one merchant's live payments, in SQL, because the API would take an hour. The rows agree with one another
// as version 1 would have left them. Logs are left out.
const FIRST_NAMES = `Sita Ram Hari Gita Bishal Anita Suman Prakash Sunita Rajesh Sabina Bikash Manisha Dipak Puja Nabin
  Sarita Kiran Asmita Roshan Laxmi Santosh Pratima Ramesh Srijana Sagar Kabita Milan Nirmala Ashok Rekha Umesh Pasang
  Dolma Tenzin Aayush Samjhana Binod Kamala Niraj`;
const SURNAMES = `Shrestha Gurung Tamang Thapa Adhikari Karki Magar Rai Poudel Sharma Yadav Khadka Maharjan Bhandari
  Limbu Chaudhary Basnet Acharya Ghimire Sherpa Dahal Bhattarai Joshi Pandey Lama Shakya Subedi Koirala Bista Regmi`;
const SYLLABLES = "ba bha cha da dhu ga gho ja ka khe la lo ma mi na ne pa pu ra ri sa shi ta thu";

/** One of the words at random. With a `skew` above 1, the first are the most common. */
function oneOf(words: string, skew = 1): string {
  const list = words.split(/\s+/);
  return `('{${list.join(",")}}'::text[])[1 + floor(${list.length} * random() ^ ${skew})::int]`;
}

function dayOf(time: string): string {
  return `(${time} at time zone 'Asia/Kathmandu')::date`;
}

/** The merchant and the count come from the settings `seed.merchant` and `seed.count`. */
export const PAYMENTS = `
  select setseed(0.7);
  with drawn as materialized (
    select n, random() as luck, 100 * (50 + floor(20000 * random() ^ 3))::bigint as amount,
      date_trunc('milliseconds', now() - interval '2 hours' - interval '365 days' * (1 - n / count::float)) as at,
      ${oneOf(FIRST_NAMES, 1.5)} as first_name,
      case when random() < 0.85 then ${oneOf(SURNAMES, 1.5)}
        else initcap(${Array(4).fill(oneOf(SYLLABLES)).join(" || ")}) end as surname,
      ${oneOf("esewa khalti fonepay connectips", 2.5)} as provider
    from (select current_setting('seed.count')::int as count) size, generate_series(1, count) n),
  fated as (
    select *, luck < 0.75 as is_paid, luck < 0.88 as was_tried, case
      when luck < 0.01 then 'refunded' when luck < 0.02 then 'partially_refunded' when luck < 0.75 then 'succeeded'
      when luck < 0.753 then 'on_hold' when luck < 0.97 then 'expired' else 'canceled' end as status
    from drawn)
  insert into payments (id, merchant_id, mode, status, amount, tax_amount, service_charge, delivery_charge,
    total_amount, refunded_amount, description, reference, customer_name, customer_email, customer_phone, return_url,
    metadata, provider, provider_reference, created_at, expires_at, canceled_at, paid_at)
  select 'pay_' || left(md5('payment' || n), 24), current_setting('seed.merchant'), 'live', status, amount, 0, 0, 0,
    amount, case status when 'refunded' then amount when 'partially_refunded' then amount / 2 else 0 end,
    'Tea and spices', 'order-' || n, first_name || ' ' || surname,
    lower(first_name || '.' || surname) || n % 997 || '@example.com', '+97798' || 10000000 + n::bigint * 7919 % 80000000,
    'https://shop.example/thanks', '{}', case when was_tried then provider end,
    case when is_paid then upper(left(md5('reference' || n), 12)) end, at, at + interval '1 hour',
    case when status = 'canceled' then at + interval '5 minutes' end, case when is_paid then at + interval '1 minute' end
  from fated`;

/** What follows from the payments. They may run at the same time. */
export const DEPENDANTS = [
  `insert into events (id, merchant_id, mode, type, payment_id, data, created_at)
   select 'evt_' || substr(id, 5), merchant_id, mode,
     'payment.' || case when paid_at is null then status::text else 'succeeded' end, id,
     json_build_object('id', id, 'status', status, 'total_amount', total_amount, 'reference', reference), coalesce(paid_at, expires_at)
   from payments`,

  `insert into search_terms (merchant_id, mode, created_at, seq, payment_id, term)
   select merchant_id, mode, created_at, seq, id, unnest(string_to_array(lower(customer_name), ' ')
     || string_to_array(reference, '-') || array[customer_email, substr(customer_phone, 5)])
   from payments`,

  `insert into attempts (id, payment_id, merchant_id, mode, provider, environment, account, status, amount,
     refunded_amount, provider_reference, failure_code, settled_by, sent, returned, created_at, paid_at)
   select upper(substr(id, 5, 20)), id, merchant_id, mode, provider, 'live', 'SEEDED',
     case when paid_at is not null then 'succeeded' when status = 'on_hold' then 'on_hold' else 'failed' end::attempt_status,
     total_amount, refunded_amount, provider_reference,
     case when status in ('expired', 'canceled') then 'CANCELED_BY_PROVIDER' end,
     case when paid_at is not null then 'return' end::check_source, true, true, created_at, paid_at
   from payments where provider is not null;

   insert into refunds (id, merchant_id, mode, payment_id, attempt_id, provider, status, amount, created_at, completed_at)
   select 're_' || substr(id, 5), merchant_id, mode, id, upper(substr(id, 5, 20)), provider, 'succeeded',
     refunded_amount, paid_at, paid_at
   from payments where refunded_amount > 0;

   insert into daily_figures (merchant_id, mode, day, provider, is_folded,
     tried, attempts, tried_paid, attempts_paid, paid, volume, refunded_volume)
   select merchant_id, mode, day, provider, true,
     sum(tried), sum(tried), sum(won), sum(won), sum(paid), sum(paid * total_amount), sum(paid * refunded_amount)
   from payments, lateral (values
     (${dayOf("created_at")}, 1, (paid_at is not null)::int, 0), (${dayOf("paid_at")}, 0, 0, 1)) entry (day, tried, won, paid)
   where provider is not null and day is not null group by 1, 2, 3, 4`,
];

const CUSTOMERS = "generate_series(1, current_setting('seed.count')::int / 100) n";

/**
 * What version 1 did not have. One paid payment in ten was an order, and all but the last few have been delivered. There
 * is a customer for every 100 payments, with a year of invoices and their messages. One in four owes for this month, and one in twenty for an older one.
 */
export const LATER_ROWS = [
  // The upgrade has the last week's payments checked again, and no provider knows these.
  "update attempts set next_poll_at = null where next_poll_at is not null",

  `update payments set shipping_address = 'Baneshwor, Kathmandu', fulfillment_status = case
     when seq > current_setting('seed.count')::int - 400 then 'new' else 'delivered' end
   where status = 'succeeded' and seq % 10 = 0`,

  `insert into customers (id, merchant_id, mode, name, phone, reference, group_name, metadata, archived, portal_token, amount_due, credit, created_at)
   select 'cus_' || left(md5('customer' || n), 24), current_setting('seed.merchant'), 'live',
     ${oneOf(FIRST_NAMES, 1.5)} || ' ' || ${oneOf(SURNAMES, 1.5)}, '+97798' || 41000000 + n, 'roll-' || n, 'Class ' || 1 + n % 10,
     '{}', false, md5('portal' || n), 150000 * ((n % 4 = 0)::int + (n % 20 = 0)::int), 0, now() - interval '1 year'
   from ${CUSTOMERS};

   insert into invoices (id, merchant_id, mode, customer_id, number, status, overdue, lines, tax_amount, total_amount, late_fee,
     late_fee_waived, amount_forgiven, amount_paid, amount_due, due_date, billing_month, is_prepaid, provisional, is_queued,
     wants_notice, was_paid, was_written_off, metadata, created_at, issued_at, paid_at)
   select 'inv_' || left(md5(n || ' ' || ago), 24), current_setting('seed.merchant'), 'live', 'cus_' || left(md5('customer' || n), 24),
     '2083-84/' || n + 100000 * (12 - ago), case when due > 0 then 'open' else 'paid' end, due > 0,
     array['{"description": "Tuition", "amount": 150000, "quantity": 1, "discount": 0, "vat_rate": 0, "tax_amount": 0, "total_amount": 150000}'::jsonb],
     0, 150000, 0, false, 0, 150000 - due, due, (at - interval '1 day')::date::text, to_char(at at time zone 'Asia/Kathmandu', 'YYYY-MM'),
     false, false, false, false, due = 0, false, '{}', at, at, case when due = 0 then at end
   from generate_series(11, 0, -1) ago, ${CUSTOMERS},
     lateral (select now() - ago * interval '1 month' as at, case when ago = 0 and n % 4 = 0 or ago = 2 and n % 20 = 0 then 150000 else 0 end as due) month;

   insert into messages (id, merchant_id, mode, purpose, channel, address, payment_ids, invoice_ids, content, text, status, created_at, accepted_at)
   select 'msg_' || substr(id, 5), merchant_id, mode, 'invoice', 'sms', '+9779841000001', '{}', array[id],
     '{"locale": "en", "business": "Himalayan Tea House", "subject": "Rs 1,500 is due.", "blocks": []}', 'Rs 1,500 is due.', 'accepted', created_at, created_at
   from invoices where created_at > now() - interval '80 days'`,
];
