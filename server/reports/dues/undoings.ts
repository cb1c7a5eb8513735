import type { ShownLine } from "@/lib/dues";
import { paisa } from "@/lib/money";
import { UNDO_REASON } from "@/lib/recorded-methods";
import type { Statement } from "@/lib/schemas/customer";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

/** A statement's lines, with an undo told from a refund. The ledger has both as refunds. */
export async function markUndoings(tenant: Tenant, { customer_id, lines }: Statement): Promise<ShownLine[]> {
  const undoings = await selectOwn(tenant, "ledger_entries")
    .innerJoin("funds", "funds.id", "ledger_entries.payment_id")
    .innerJoin("refunds", "refunds.id", "ledger_entries.refund_id")
    .innerJoin("attempts", "attempts.id", "ledger_entries.attempt_id")
    .select(["ledger_entries.payment_id", "ledger_entries.amount", "ledger_entries.created_at"])
    .where("funds.customer_id", "=", customer_id)
    .where("refunds.reason", "=", UNDO_REASON)
    .where("attempts.undone_amount", ">", paisa(0))
    .execute();
  return lines.map((line) => {
    const isUndoing = undoings.some(
      ({ payment_id, amount, created_at }) =>
        payment_id === line.payment_id && -amount === line.amount && created_at.toISOString() === line.created_at,
    );
    return isUndoing ? { ...line, type: "undo" } : line;
  });
}
