// Reads the providers' books and our database.
import type pg from "pg";
import type { StandIn } from "@/scripts/harness/stand-ins";
import { bookingKey } from "@/server/providers/simulator-script";
import type { Notice, Records, StoredAttempt, StoredPayment, Taking } from "./compare";

/** How each provider's store says that money moved, and where it keeps our attempt's id. */
const BOOKING_WORDS: Record<string, { paid: string; idField: string }> = {
  esewa: { paid: "COMPLETE", idField: "uuid" },
  khalti: { paid: "Completed", idField: "orderId" },
  connectips: { paid: "SUCCESS", idField: "txnId" },
  fonepay: { paid: "success", idField: "prn" },
};

export function takingsOf({ provider, records }: StandIn): Taking[] {
  const words = BOOKING_WORDS[provider.name];
  if (!words) throw new Error(`Say in BOOKING_WORDS how to read the store of ${provider.name}.`);
  return [...records]
    .filter(([key]) => key.startsWith(bookingKey("")))
    .map(([, booking]) => booking as Record<string, unknown>)
    .filter(({ status }) => status === words.paid)
    .map((booking) => ({
      attemptId: String(booking[words.idField]),
      provider: provider.name,
      paisa: Number(booking.paisa),
    }));
}

export async function readDatabase(db: pg.Client): Promise<Pick<Records, "payments" | "attempts" | "events">> {
  const payments = await db.query<StoredPayment>(`
    select id, merchant_id as "merchantId", reference, status, total_amount::int as paisa
    from payments where mode = 'live'`);
  const attempts = await db.query<StoredAttempt>(`
    select id, payment_id as "paymentId", provider, status, amount::int as paisa from attempts where mode = 'live'`);
  const events = await db.query<Notice>(`
    select id, merchant_id as "merchantId", type, payment_id as "paymentId", (data->>'total_amount')::int as paisa
    from events where mode = 'live'`);
  return { payments: payments.rows, attempts: attempts.rows, events: events.rows };
}

/** Which of the product's paths the run went through. */
export async function readOutcomes(db: pg.Client): Promise<Record<string, number>> {
  const { rows } = await db.query<{ name: string; count: number }>(`
    select name, count(*)::int from (
      select 'payments_' || status as name, mode from payments
      union all select 'paid_late', mode from payments where paid_late
      union all select 'duplicates', mode from attempts where status = 'duplicate'
      union all select 'found_by_' || settled_by, mode from attempts where settled_by is not null
      union all select 'needs_review', mode from attempts where needs_review
      union all select 'webhook_tries', mode from webhook_tries
    ) facts where mode = 'live' group by name order by name`);
  return Object.fromEntries(rows.map(({ name, count }) => [name, count]));
}
