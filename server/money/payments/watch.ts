import { MINUTE } from "@/lib/dates";
import { WATCH_LASTS } from "@/server/money/state/poll-schedule";
import type { AttemptRow } from "@/server/money/state/rows";
import { statusAt } from "@/server/money/state/status";
import type { Tenant } from "@/server/platform/tenant";
import { changePayment } from "./change";
import type { PaymentRows } from "./queries";

/** Then it leaves the screen, so that a forgotten tab does not keep the provider busy. It can still be paid. */
export const CODE_SHOWN_FOR = 15 * MINUTE;

/** The attempt's QR payload, while it may be shown. */
export function codeOf({ payment }: PaymentRows, attempt: AttemptRow, now: Date): string | null {
  const { next_action, status, claimed_at, created_at } = attempt;
  const isFresh = now.getTime() - created_at.getTime() < CODE_SHOWN_FOR;
  const isUnpaid = status === "pending" && !claimed_at && ["pending", "failed"].includes(statusAt(payment, now));
  return next_action?.type === "qr" && isFresh && isUnpaid ? next_action.payload : null;
}

/** Says that the attempt's code is on a screen. Call it every few seconds; it writes less often. */
export async function watchCode(tenant: Tenant, { id, payment_id, watched_until }: AttemptRow): Promise<void> {
  if (watched_until && watched_until.getTime() - tenant.now().getTime() > WATCH_LASTS / 2) return;
  await changePayment(tenant, payment_id, { type: "watched", attemptId: id });
}
