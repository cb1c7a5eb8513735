// What a change to a payment has to tell the merchant. It goes by the ledger's entries, so no rupee moves untold.
import type { AboutMoney, Alert, Standing } from "@/lib/messages/alert";
import { clip, oneLine } from "@/lib/messages/content";
import { type Paisa, paisa } from "@/lib/money";
import { nameOrder } from "@/lib/order-names";
import type { AlertTopic } from "@/lib/schemas/message";
import type { ReviewItem } from "@/lib/schemas/review";
import type { PaymentChange } from "@/server/money/payments/topics";
import { balanceOf } from "@/server/money/state/balance";
import { newReviewItems, reviewItemsOf } from "@/server/money/state/review";
import type { EntryRow } from "@/server/money/state/rows";
import { isNewlyPaid, isNewlyUndone } from "@/server/money/state/status";
import { type Raised, raise } from "@/server/notices/alerts/raise";
import { summaryOfDayAt } from "@/server/notices/alerts/summary";
import type { Tenant } from "@/server/platform/tenant";

const MAX_ABOUT_LENGTH = 120;

function standingOf({ before, after }: PaymentChange, { attempt_id }: EntryRow): Standing {
  const status = after.attempts.find(({ id }) => id === attempt_id)?.status;
  if (status === "failed") return "sent_back";
  if (status === "duplicate") return "duplicate";
  if (status !== "succeeded" || !isNewlyPaid(before, after)) return "other_amount";
  return after.payment.paid_late ? "late" : "pays";
}

function itemsToTell({ before, after }: PaymentChange): ReviewItem[] {
  const fresh = newReviewItems(before, after);
  // The same thing has happened again, before anyone dealt with the first.
  return fresh.length === 0 && after.events.some(({ type }) => type === "payment.needs_review")
    ? reviewItemsOf(after)
    : fresh;
}

function alertsOf(change: PaymentChange): Raised[] {
  const { before, after } = change;
  const { payment, entries, events, refunds } = after;
  const about = clip(oneLine(nameOrder(payment)), MAX_ABOUT_LENGTH);
  const of = ({ amount, provider }: { amount: Paisa; provider: string }): AboutMoney => ({
    paymentId: payment.id,
    about,
    amount: paisa(Math.abs(amount)),
    provider,
  });

  const money = entries.flatMap((entry): Alert[] => {
    if (entry.type === "charge") return [{ type: "received", standing: standingOf(change, entry), ...of(entry) }];
    if (entry.type !== "refund") return [];
    return [{ type: isNewlyUndone(before, after, entry.attempt_id) ? "undone" : "returned", ...of(entry) }];
  });
  if (isNewlyPaid(before, after) && !entries.some(({ type }) => type === "charge"))
    money.push({ type: "paid", ...of({ amount: balanceOf(after).kept, provider: payment.provider ?? "" }) });

  const failedRefunds = refunds.filter(
    ({ id, failure_code }) =>
      failure_code !== "CANCELED_BY_MERCHANT" &&
      events.some(({ type, refundId }) => type === "refund.failed" && refundId === id),
  );
  const attention = [
    ...itemsToTell(change).map((item): Alert => ({ type: "review", reason: item.reason, ...of(item) })),
    ...failedRefunds.map((refund): Alert => ({ type: "refund_failed", ...of(refund) })),
  ];
  // Whoever hears that money came must also hear why not to deliver on it.
  const attentionTopics: AlertTopic[] = money.length > 0 ? ["attention", "payments"] : ["attention"];
  return [
    ...attention.map((alert) => ({ alert, topics: attentionTopics })),
    ...money.map((alert): Raised => ({ alert, topics: ["payments"] })),
    ...entries.slice(0, 1).map(({ created_at }) => summaryOfDayAt(created_at)),
  ];
}

export async function alertOfChange(tx: Tenant, change: PaymentChange): Promise<void> {
  const { before, after } = change;
  // Most changes are a poll that found nothing, and cost no query here.
  const isNews =
    after.entries.length > 0 ||
    isNewlyPaid(before, after) ||
    after.events.some(({ type }) => type === "refund.failed") ||
    itemsToTell(change).length > 0;
  if (isNews) await raise(tx, () => alertsOf(change));
}
