import { after, DAY, MINUTE } from "@/lib/dates";
import { newAttemptId, newId } from "@/lib/ids";
import { paisa } from "@/lib/money";
import { addMerchant } from "@/scripts/harness/merchants";
import type { Stack } from "@/scripts/harness/stack";
import { createPayment } from "@/server/money/payments/create";
import { queuePolls } from "@/server/money/payments/poll-queue";
import { loadPayment } from "@/server/money/payments/queries";
import { startAttempt } from "@/server/money/payments/start-attempt";
import type { AttemptRow } from "@/server/money/state/rows";
import type { App } from "@/server/platform/app";
import { inTransaction, loadTenant, type Tenant } from "@/server/platform/tenant";
import type { Dice } from "./dice";

/** Each attempt is about to have its poll at this age, and its next is not due until the run is over. */
const POLL_AGE = 30 * MINUTE;
const SPREAD = 5 * MINUTE;
const ROWS_PER_INSERT = 500;

/** Makes one real attempt, and stores older copies of it, each with its own payment and its next poll queued. */
async function copyAttempt(
  tenant: Tenant,
  provider: string,
  copies: number,
  dice: Dice,
  start: Date,
): Promise<AttemptRow[]> {
  const { id } = await createPayment(tenant, { amount: paisa(100_000), expires_in: DAY / 1000 });
  await startAttempt(tenant, id, provider);
  const { payment, attempts } = await loadPayment(tenant, id);
  const [attempt] = attempts;
  if (!attempt) throw new Error("The attempt was not stored.");
  const rows = Array.from({ length: copies }, () => {
    const next_poll_at = after(start, dice.between(0, SPREAD));
    const created_at = after(next_poll_at, -POLL_AGE);
    return { ...attempt, id: newAttemptId(), payment_id: newId("pay"), created_at, next_poll_at };
  });
  await inTransaction(tenant, async (tx) => {
    await tx.db.deleteFrom("payments").where("id", "=", id).execute();
    const payments = rows.map(({ payment_id, created_at }) => ({
      ...payment,
      id: payment_id,
      seq: undefined,
      created_at,
    }));
    await tx.db.insertInto("payments").values(payments).execute();
    await tx.db
      .insertInto("attempts")
      .values(rows.map((row) => ({ ...row, seq: undefined })))
      .execute();
    await queuePolls(tx, rows);
  });
  return rows;
}

/** Stores unpaid attempts, spread evenly over the providers. Their polls fall due in the five minutes from `start`. */
export async function storeOpenAttempts(
  app: App,
  stack: Stack,
  count: number,
  dice: Dice,
  start: Date,
): Promise<AttemptRow[]> {
  const { id: merchantId } = await addMerchant(app, stack, "Himal Books");
  const tenant = await loadTenant(app, { merchantId, mode: "live" });
  const batch = Math.min(ROWS_PER_INSERT, Math.ceil(count / stack.standIns.length));
  const stored: AttemptRow[] = [];
  while (stored.length < count) {
    for (const { provider } of stack.standIns) {
      const copies = Math.min(batch, count - stored.length);
      if (copies > 0) stored.push(...(await copyAttempt(tenant, provider.name, copies, dice, start)));
    }
  }
  return stored;
}
