// Whether everything has come to rest: what is not finished has a due time, or a place under "Needs attention".

import type pg from "pg";

const UNFLAGGED = "(select review_reason from payments where payments.id = payment_id) is null";
const FAR_OFF = "> now() + interval '1 month'";
const OVERDUE = "< now() - interval '1 minute'";

/** By what is wrong, the ids that it is wrong with. None of these asks the product what it thinks is due. */
const WAITING: Record<string, string> = {
  "is undecided, and will not be asked about": `
    select id from attempts where status in ('pending', 'on_hold') and next_poll_at is null and ${UNFLAGGED}`,
  "is an open refund that nobody is to send": `
    select id from refunds where status in ('pending', 'requires_action') and next_try_at is null and ${UNFLAGGED}`,
  "is neither paid nor ended, and waits for nothing": `
    select id from payments where status in ('pending', 'failed', 'on_hold') and review_reason is null
      and expires_at ${OVERDUE}
      and not exists (select from attempts where payment_id = payments.id and next_poll_at is not null)`,
  "has money to give back, and nobody is asked to": `
    select id from payments where amount_to_return > 0 and review_reason is null
      and not exists (select from refunds where payment_id = payments.id and next_try_at is not null)`,
  "has ended, and holds its stock for ever": `
    select id from payments where awaiting_provider and review_reason is null
      and not exists (select from attempts where payment_id = payments.id and next_poll_at is not null)`,
  "is put off for over a month": `
    select id from attempts where next_poll_at ${FAR_OFF}
    union all select id from refunds where next_try_at ${FAR_OFF}
    union all select id from webhook_deliveries where next_try_at ${FAR_OFF}`,
  "has a job that keeps failing": "select subject_id as id from private.job_failures where failures > 2",
  "has billing to come, and no time for it": `
    select id from customers where next_work_at is null and (
      exists (select from subscriptions where customer_id = customers.id and (next_invoice_date is not null or not is_announced))
      or exists (select from invoices where customer_id = customers.id and (is_queued or status = 'open' and not overdue)))`,
  "fell due, and was not done": `
    select id from attempts where next_poll_at ${OVERDUE}
    union all select id from refunds where next_try_at ${OVERDUE}
    union all select id from webhook_deliveries where next_try_at ${OVERDUE}
    union all select id from payments where status in ('pending', 'failed') and not expiry_waits and expires_at ${OVERDUE}
    union all select id from customers where next_work_at ${OVERDUE}
    union all select id from messages where status = 'queued'
    union all select inbox_id from private.pending_alerts`,
};

export async function findRestless(db: pg.Client): Promise<string[]> {
  const found: string[] = [];
  for (const [wrong, query] of Object.entries(WAITING))
    for (const { id } of (await db.query<{ id: string }>(query)).rows) found.push(`${id} ${wrong}`);
  return found;
}
