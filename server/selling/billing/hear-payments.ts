// How a customer's account hears of money. Online or recorded, coming or going, it all arrives as the ledger's entries.
import type { PaymentChange } from "@/server/money/payments/topics";
import type { PaymentRow } from "@/server/money/state/rows";
import { isNewlyUndone } from "@/server/money/state/status";
import type { Tenant } from "@/server/platform/tenant";
import { lockAccount } from "./account";
import { changeAccount } from "./change";
import { giveBack, outdatedQuotes, receive } from "./state/funds";
import { rowWithId } from "./state/rows";

export async function applyEntries(tx: Tenant, { before, after }: PaymentChange): Promise<void> {
  const { payment } = after;
  const entries = after.entries.filter(({ type }) => type !== "fee");
  const forgiving = after.refunds.slice(before.refunds.length).filter(({ reopens_invoice }) => !reopens_invoice);
  if (!payment.on_account || !payment.customer_id || entries.length + forgiving.length === 0) return;
  await changeAccount(tx, payment.customer_id, (draft) => {
    const funds = rowWithId(draft.funds, payment.id);
    // By the time that it is paid back, the money may be paying something else, which the merchant did not mean.
    for (const { id } of forgiving) funds.forgivable[id] = funds.allocations.map(({ invoice_id }) => invoice_id);
    // Netted, so that money which came and went before we saw it pays nothing, even for a moment.
    let coming = entries.reduce((total, { amount }) => total + Math.max(0, amount), 0);
    for (const { amount, refund_id, attempt_id } of entries.filter(({ type }) => type === "refund")) {
      const netted = Math.min(coming, -amount);
      coming -= netted;
      giveBack(draft, funds, {
        amount: -amount - netted,
        forgiven: funds.forgivable[refund_id ?? ""] ?? [],
        isUndone: isNewlyUndone(before, after, attempt_id),
      });
    }
    if (coming > 0) receive(draft, funds, coming);
  });
}

/** The merchant is asked to look at money for something that has been voided, or paid another way, since it was asked for. */
export async function checkStillOwed(tx: Tenant, payment: PaymentRow): Promise<{ isUnowed: boolean }> {
  if (!payment.on_account || !payment.customer_id) return { isUnowed: false };
  const account = await lockAccount(tx, payment.customer_id);
  return { isUnowed: outdatedQuotes(account, rowWithId(account.funds, payment.id)).length > 0 };
}
