// Reads what Bhuktani stored.
import type pg from "pg";
import type { App } from "@/server/platform/app";
import { loadTenant } from "@/server/platform/tenant";
import { readOverview } from "@/server/reports/overview/read";
import type {
  Notice,
  Records,
  StoredAttempt,
  StoredCustomer,
  StoredEntry,
  StoredInvoice,
  StoredPayment,
} from "./records";

/** The provider's books know a further payment of a code only by their own reference. */
const ATTEMPT_ID = "case when repeat_of is null then attempts.id else attempts.provider_reference end";

export async function readDatabase(
  db: pg.Client,
): Promise<Pick<Records, "payments" | "attempts" | "entries" | "events" | "customers" | "invoices">> {
  const payments = await db.query<StoredPayment>(`
    select id, merchant_id as "merchantId", coalesce(reference, id) as reference, status, total_amount::int as paisa,
      amount_to_return::int as "toReturn", oversold, review_reason as "reviewReason", payment_link_id as "linkId",
      customer_id as "customerId",
      id in (select payment_ids[1] from messages where purpose = 'receipt' and status = 'unknown') as "isReceiptInDoubt"
    from payments where mode = 'live'`);
  const attempts = await db.query<StoredAttempt>(`
    select ${ATTEMPT_ID} as id, payment_id as "paymentId", provider, status, amount::int as paisa
    from attempts where mode = 'live'`);
  const entries = await db.query<StoredEntry>(`
    select ${ATTEMPT_ID} as "attemptId", entry.merchant_id as "merchantId", type, entry.amount::int as paisa
    from ledger_entries entry join attempts on attempts.id = attempt_id where entry.mode = 'live'`);
  const events = await db.query<Notice>(`
    select id, merchant_id as "merchantId", type, payment_id as "paymentId",
      coalesce(data->>'total_amount', data->>'amount')::int as paisa
    from events where mode = 'live'`);
  const customers = await db.query<StoredCustomer>("select id, amount_due::int as due, credit::int from customers");
  const invoices = await db.query<StoredInvoice>(`
    select id, merchant_id as "merchantId", customer_id as "customerId", number, status, period_start as "periodStart",
      (total_amount + late_fee)::int as billed, amount_paid::int as paid, amount_due::int as due
    from invoices`);
  return {
    payments: payments.rows,
    attempts: attempts.rows,
    entries: entries.rows,
    events: events.rows,
    customers: customers.rows,
    invoices: invoices.rows,
  };
}

/** What each merchant's dashboard would show. */
export async function readOverviews(app: App, merchantIds: string[]): Promise<Records["overviews"]> {
  const overviews: Records["overviews"] = new Map();
  for (const merchantId of merchantIds) {
    const { now } = await readOverview(await loadTenant(app, { merchantId, mode: "live" }), {});
    overviews.set(merchantId, { charge: now.volume, refund: now.refunded_volume, fee: now.fees });
  }
  return overviews;
}

/** Which of the product's paths the run went through. */
export async function readOutcomes(db: pg.Client): Promise<Record<string, number>> {
  const { rows } = await db.query<{ name: string; count: number }>(`
    select name, count(*)::int from (
      select 'payments_' || status as name, mode from payments
      union all select 'paid_late', mode from payments where paid_late
      union all select 'review_' || review_reason, mode from payments where review_reason is not null
      union all select 'duplicates', mode from attempts where status = 'duplicate'
      union all select 'found_by_' || settled_by, mode from attempts where settled_by is not null
      union all select 'entries_' || type, mode from ledger_entries
      union all select 'webhook_tries', mode from webhook_tries
      union all select channel || '_' || status, mode from messages
      union all select 'invoices_' || status, mode from invoices
    ) facts where mode = 'live' group by name order by name`);
  return Object.fromEntries(rows.map(({ name, count }) => [name, count]));
}
