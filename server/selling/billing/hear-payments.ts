// How a customer's account hears of money. Online or recorded, coming or going, it all arrives as the ledger's entries.
import type { PaymentChange } from "@/server/money/payments/topics";
import type { PaymentRow } from "@/server/money/state/rows";
import type { Tenant } from "@/server/platform/tenant";
import { lockAccount } from "./account";
import { changeAccount } from "./change";
import { giveBack, receive, targetsOf } from "./state/funds";
import { rowWithId } from "./state/rows";

export async function applyEntries(tx: Tenant, { after }: PaymentChange): Promise<void> {
  const { payment, refunds } = after;
  const entries = after.entries.filter(({ type }) => type !== "fee");
  if (!payment.on_account || !payment.customer_id || entries.length === 0) return;
  const forgivenAsOf = (refundId: string | null): Date | null =>
    refunds.find(({ id, reopens_invoice }) => id === refundId && !reopens_invoice)?.created_at ?? null;
  await changeAccount(tx, payment.customer_id, (draft) => {
    const funds = rowWithId(draft.funds, payment.id);
    // Netted, so that money which came and went before we saw it pays nothing, even for a moment.
    let coming = entries.reduce((total, { amount }) => total + Math.max(0, amount), 0);
    for (const { amount, refund_id } of entries.filter(({ type }) => type === "refund")) {
      const netted = Math.min(coming, -amount);
      coming -= netted;
      giveBack(draft, funds, -amount - netted, forgivenAsOf(refund_id));
    }
    if (coming > 0) receive(draft, funds, coming);
  });
}

/** The merchant is asked to look at online money for something that has since been voided, or paid another way. */
export async function checkStillOwed(tx: Tenant, payment: PaymentRow): Promise<{ isUnowed: boolean }> {
  if (!payment.on_account || !payment.customer_id) return { isUnowed: false };
  const account = await lockAccount(tx, payment.customer_id);
  const { invoice_id, quoted_fees } = rowWithId(account.funds, payment.id);
  const asked = Object.keys(quoted_fees).filter((id) => id === (invoice_id ?? id));
  return { isUnowed: asked.length > 0 && !targetsOf(account, invoice_id).some(({ id }) => asked.includes(id)) };
}
