// These only read: chat apps open every link that is shared, to show a preview.
import { sql } from "kysely";
import { kathmanduDay } from "@/lib/dates";
import { paisa, sum } from "@/lib/money";
import type { InvoiceView, PayerInvoice, PayerReceipt, PayerView, PortalView } from "@/lib/payer";
import { isRecorded } from "@/lib/recorded-methods";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { loadAccount } from "@/server/selling/billing/account";
import { contextOf, NO_STEP } from "@/server/selling/billing/change";
import { isPaying } from "@/server/selling/billing/checkouts";
import { presentInvoice } from "@/server/selling/billing/present";
import { allocatedTo } from "@/server/selling/billing/state/funds";
import { openInvoices, unpaidOf } from "@/server/selling/billing/state/invoices";
import { type Account, type InvoiceRow, rowWithId } from "@/server/selling/billing/state/rows";
import { planOf } from "@/server/selling/billing/state/subscriptions";
import { transition } from "@/server/selling/billing/state/transition";
import { paidWithOf } from "@/server/selling/checkout/view";
import type { Payer } from "./find";

/** What is stored may be a moment behind the clock, so this works out today's figures without writing them. */
async function accountToday({ tenant, customerId }: Payer): Promise<Account> {
  return transition(await loadAccount(tenant, customerId), NO_STEP, contextOf(tenant));
}

async function viewOf({ tenant, seller, canPayOnline }: Payer, { customer }: Account): Promise<PayerView> {
  return {
    seller,
    isTest: tenant.mode === "test",
    customer: { name: customer.name, reference: customer.reference, group: customer.group_name },
    canPayOnline,
    isPaying: await isPaying(tenant, customer.id),
  };
}

function showInvoice(tenant: Tenant, row: InvoiceRow): PayerInvoice {
  return { ...presentInvoice(tenant, row), isPrepaid: row.is_prepaid };
}

/** Oldest first. */
async function receiptsOf({ tenant, customerId }: Payer): Promise<PayerReceipt[]> {
  const accepted = sql<number | null>`(select max(accepted_amount) from attempts
    where payment_id = payments.id and attempts.status = 'succeeded')`;
  const isUndone = sql<boolean>`exists (select from attempts where payment_id = payments.id and undone_amount > 0)`;
  const rows = await selectOwn(tenant, "payments")
    .select(["id", "paid_at", "provider", "total_amount", "refunded_amount"])
    .select([accepted.as("accepted"), isUndone.as("is_undone")])
    .where((where) => where.and({ customer_id: customerId, on_account: true }))
    .where("paid_at", "is not", null)
    .$narrowType<{ paid_at: Date }>()
    .orderBy("paid_at")
    .orderBy("seq")
    .execute();
  return rows.map(({ id, paid_at, provider, total_amount, refunded_amount, accepted, is_undone }): PayerReceipt => {
    const amount = paisa(accepted ?? total_amount);
    const refund = refunded_amount === 0 ? null : refunded_amount < amount ? "partly_refunded" : "refunded";
    const reversal = is_undone && isRecorded(provider) ? "canceled" : refund;
    return { id, paidAt: paid_at, amount, reversal, ...paidWithOf(provider) };
  });
}

export async function viewInvoice(payer: Payer, invoiceId: string): Promise<InvoiceView> {
  const account = await accountToday(payer);
  const invoice = rowWithId(account.invoices, invoiceId);
  const parts = new Map(account.funds.map((funds) => [funds.id, allocatedTo(funds, invoiceId)]));
  return {
    ...(await viewOf(payer, account)),
    invoice: showInvoice(payer.tenant, invoice),
    unpaid: unpaidOf(invoice),
    receipts: (await receiptsOf(payer)).flatMap((receipt) => {
      const amount = parts.get(receipt.id);
      return amount ? [{ ...receipt, amount, reversal: null }] : [];
    }),
  };
}

export async function viewPortal(payer: Payer): Promise<PortalView> {
  const { tenant } = payer;
  const account = await accountToday(payer);
  const today = kathmanduDay(tenant.now());
  // One that a job has yet to issue has no number and no page. The credit that it will take is still credit.
  const invoices = account.invoices.filter(({ number }) => number !== null);
  const reserved = sum(account.invoices, ({ number, amount_paid }) => (number === null ? amount_paid : paisa(0)));
  return {
    ...(await viewOf(payer, account)),
    due: sum(invoices, ({ amount_due }) => amount_due),
    credit: paisa(account.customer.credit + reserved),
    open: openInvoices({ invoices }).map((row) => showInvoice(tenant, row)),
    past: invoices.flatMap((row) => (row.status === "open" ? [] : [showInvoice(tenant, row)])).reverse(),
    receipts: (await receiptsOf(payer)).reverse(),
    prepaid: account.subscriptions.flatMap((subscription) => {
      const { id, status, trial_end, paid_through } = subscription;
      const { kind, name } = planOf(account, subscription);
      const hasLapsed = paid_through !== null && paid_through < today;
      const isOver = status === "canceled" && (hasLapsed || !paid_through);
      return kind === "prepaid" && !isOver ? [{ id, name, status, trial_end, paid_through, hasLapsed }] : [];
    }),
  };
}
