// Payments on a customer's account. Online or recorded, each is an ordinary payment, and settles by the same path.

import { after, MINUTE } from "@/lib/dates";
import { invalid } from "@/lib/errors";
import { clip } from "@/lib/messages/content";
import { formatRupees, MAX_TOTAL, MIN_TOTAL, type Paisa, paisa, shareOf } from "@/lib/money";
import type { CollectionInput, RecordingInput } from "@/lib/schemas/invoice";
import type { Payment } from "@/lib/schemas/payment";
import { changePayment } from "@/server/money/payments/change";
import { createPayment } from "@/server/money/payments/create";
import { presentPayment } from "@/server/money/payments/present";
import { getPayment } from "@/server/money/payments/queries";
import { audit } from "@/server/platform/audit/record";
import { owner } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { changeAccount, NO_STEP } from "./change";
import { AWAITS_CONFIRMATION, unpaidCheckouts } from "./checkouts";
import { notOpen } from "./state/decisions";
import { targetsOf } from "./state/funds";
import { unpaidOf } from "./state/invoices";
import { type Account, type InvoiceRow, rowWithId } from "./state/rows";
import { nameInvoice } from "./wording";

/** Without an invoice, it is all that the customer owes. */
export interface Target {
  customerId: string;
  invoiceId: string | null;
}

/** A checkout is offered again only with this long left in which to pay. */
const TIME_TO_PAY = 15 * MINUTE;

interface Part {
  invoice: InvoiceRow;
  amount: number;
}

/** What this much money would pay, as the account stands. */
function partsOf(account: Account, invoiceId: string | null, total: Paisa): Part[] {
  let left: number = total;
  return targetsOf(account, invoiceId).flatMap((invoice) => {
    const amount = Math.min(left, unpaidOf(invoice));
    left -= amount;
    return amount > 0 ? [{ invoice, amount }] : [];
  });
}

/** The VAT in a part, such that an invoice's parts add up to its own. */
function vatOf({ invoice, amount }: Part): number {
  const { tax_amount, total_amount, amount_paid } = invoice;
  const upTo = (paid: number): Paisa => shareOf(tax_amount, Math.min(paid, total_amount), total_amount);
  return upTo(amount_paid + amount) - upTo(amount_paid);
}

async function openPayment(
  tx: Tenant,
  account: Account,
  invoiceId: string | null,
  { amount: total, ...urls }: CollectionInput & { amount: Paisa },
  onceKey?: string,
): Promise<Payment> {
  const parts = partsOf(account, invoiceId, total);
  const tax = paisa(parts.reduce((sum, part) => sum + vatOf(part), 0));
  const locale = account.customer.locale ?? account.settings.locale;
  const named = parts.map(({ invoice }) => nameInvoice(invoice, locale));
  const payment = await createPayment(
    tx,
    {
      ...urls,
      amount: paisa(total - tax),
      tax_amount: tax,
      customer_id: account.customer.id,
      locale,
      description: clip(named.join("; "), 500) || null,
    },
    { on_account: true, invoice_id: invoiceId },
  );
  await tx.db
    .insertInto("funds")
    .values({
      id: payment.id,
      ...owner(tx),
      customer_id: account.customer.id,
      invoice_id: invoiceId,
      held: paisa(0),
      allocations: [],
      quotes: Object.fromEntries(parts.map(({ invoice: { id, late_fee }, amount }) => [id, { amount, late_fee }])),
      forgivable: {},
      once_key: onceKey,
    })
    .execute();
  return payment;
}

function dueOf(account: Account, invoiceId: string | null): Paisa {
  if (!invoiceId) return account.customer.amount_due;
  const invoice = rowWithId(account.invoices, invoiceId);
  if (invoice.status !== "open" && invoice.status !== "uncollectible") throw notOpen(invoice);
  return unpaidOf(invoice);
}

/** No provider takes less than a rupee, so less than that is rounded up, and the rest becomes credit. */
function amountToAsk(account: Account, invoiceId: string | null, asked: Paisa | null | undefined): Paisa {
  const due = dueOf(account, invoiceId);
  if (!asked && due === 0) throw invalid("amount", "amount is required, because nothing is due.");
  if (asked && asked < Math.min(due || MIN_TOTAL, MIN_TOTAL)) throw invalid("amount", "amount must be at least Rs 1.");
  if (asked && invoiceId && asked > Math.max(due, MIN_TOTAL))
    throw invalid("amount", `amount is more than is due: ${formatRupees(due)} (${due} paisa).`);
  return paisa(Math.min(Math.max(asked ?? due, MIN_TOTAL), MAX_TOTAL));
}

/** Makes a payment for what is due, or a part. On an account as a whole, more than that is an advance. */
export function collect(tenant: Tenant, { customerId, invoiceId }: Target, input: CollectionInput): Promise<Payment> {
  return inTransaction(tenant, async (tx) => {
    const account = await changeAccount(tx, customerId, NO_STEP);
    return openPayment(tx, account, invoiceId, { ...input, amount: amountToAsk(account, invoiceId, input.amount) });
  });
}

/**
 * The id of the checkout for a payer who has pressed "Pay" on the page at `pageUrl`. A second press finds the first
 * one's, and so does a press while money for the same invoices, or an earlier advance, awaits the provider's word.
 */
export function checkoutFor(
  tenant: Tenant,
  { customerId, invoiceId }: Target,
  pageUrl: string,
  asked?: Paisa,
): Promise<string> {
  return inTransaction(tenant, async (tx) => {
    const account = await changeAccount(tx, customerId, NO_STEP);
    const amount = amountToAsk(account, invoiceId, asked);
    const wanted = partsOf(account, invoiceId, amount).map(({ invoice }) => invoice.id);
    const overlapping = account.funds.filter(({ quotes }) =>
      wanted.length > 0 ? wanted.some((id) => id in quotes) : Object.keys(quotes).length === 0,
    );
    const earlier = await unpaidCheckouts(tx, customerId)
      .select("id")
      .where("id", "in", ["", ...overlapping.map(({ id }) => id)])
      .where((where) =>
        where.or([
          AWAITS_CONFIRMATION,
          where
            .and({ total_amount: amount, cancel_url: pageUrl })
            .and("invoice_id", invoiceId ? "=" : "is", invoiceId)
            .and("status", "in", ["pending", "failed"])
            .and("expires_at", ">", after(tx.now(), TIME_TO_PAY)),
        ]),
      )
      .orderBy(AWAITS_CONFIRMATION, "desc")
      .executeTakeFirst();
    return (earlier ?? (await openPayment(tx, account, invoiceId, { amount, cancel_url: pageUrl }))).id;
  });
}

/** Records cash, a bank deposit or a cheque. A repeat with the same `onceKey` answers the first one's payment. */
export function recordPayment(
  tenant: Tenant,
  { customerId, invoiceId }: Target,
  { amount, ...recording }: RecordingInput,
  onceKey?: string,
): Promise<Payment> {
  return inTransaction(tenant, async (tx) => {
    const account = await changeAccount(tx, customerId, NO_STEP);
    const repeated = account.funds.find(({ once_key }) => once_key === onceKey);
    if (repeated) return getPayment(tx, repeated.id);
    const invoice = invoiceId && rowWithId(account.invoices, invoiceId);
    if (invoice && !invoice.issued_at) throw notOpen(invoice);
    // Nobody else can see the new payment yet, so locking it after its customer waits for nobody.
    const { id } = await openPayment(tx, account, invoiceId, { amount }, onceKey);
    const state = await changePayment(tx, id, { type: "record", ...recording });
    await audit(tx, "payment.recorded", `${formatRupees(amount)} for ${id}`);
    return presentPayment(tx, state);
  });
}
