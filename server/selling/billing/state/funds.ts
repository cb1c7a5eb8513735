// Which payment pays which invoice. What a payment holds beyond that is the customer's credit.
import { type Paisa, paisa } from "@/lib/money";
import { sum } from "@/server/money/state/balance";
import { openInvoices, priceOf, unpaidOf } from "./invoices";
import { type Account, type Draft, type FundsRow, type InvoiceRow, rowWithId } from "./rows";

export function unspentOf({ held, allocations }: FundsRow): Paisa {
  return paisa(held - sum(allocations, ({ amount }) => amount));
}

export function allocatedTo({ allocations }: FundsRow, invoiceId: string): Paisa {
  return allocations.find(({ invoice_id }) => invoice_id === invoiceId)?.amount ?? paisa(0);
}

/** Less than nothing takes money back off the invoice. */
function allocate(funds: FundsRow, invoice: InvoiceRow, amount: number): void {
  if (amount === 0) return;
  const total = paisa(allocatedTo(funds, invoice.id) + amount);
  funds.allocations = funds.allocations.filter(({ invoice_id }) => invoice_id !== invoice.id);
  if (total > 0) funds.allocations.push({ invoice_id: invoice.id, amount: total });
  invoice.amount_paid = paisa(invoice.amount_paid + amount);
}

/** Turns what an invoice holds beyond `kept` into credit, the latest payment's first. */
export function release({ funds }: Draft, invoice: InvoiceRow, kept: number): void {
  for (const one of funds.toReversed())
    allocate(one, invoice, -Math.min(allocatedTo(one, invoice.id), Math.max(0, invoice.amount_paid - kept)));
}

export function lowerLateFee(draft: Draft, invoice: InvoiceRow, late_fee: Paisa): void {
  invoice.late_fee = late_fee;
  invoice.amount_forgiven = paisa(Math.min(invoice.amount_forgiven, invoice.total_amount + late_fee));
  release(draft, invoice, priceOf(invoice));
}

/** The invoices that a payment pays, in turn: the one that it was made for, even if that was written off, and then all that are open. */
export function targetsOf(account: Pick<Account, "invoices">, invoiceId: string | null): InvoiceRow[] {
  const own = account.invoices.filter(
    ({ id, status }) => id === invoiceId && ["open", "uncollectible"].includes(status),
  );
  return [...new Set([...own, ...openInvoices(account)])];
}

/** Pays what is open out of credit. */
export function spendCredit(draft: Draft): void {
  const open = openInvoices(draft);
  for (const funds of draft.funds.filter((one) => unspentOf(one) > 0))
    for (const invoice of open) allocate(funds, invoice, Math.min(unspentOf(funds), unpaidOf(invoice)));
}

export function receive(draft: Draft, funds: FundsRow, amount: number): void {
  funds.held = paisa(funds.held + amount);
  for (const invoice of targetsOf(draft, funds.invoice_id)) {
    // Whoever pays all that the checkout asked owes nothing for a midnight that passed while they paid.
    const quoted = funds.quoted_fees[invoice.id] ?? invoice.late_fee;
    const since = Math.min(invoice.late_fee - quoted, unpaidOf(invoice));
    if (since > 0 && unspentOf(funds) >= unpaidOf(invoice) - since && unspentOf(funds) > 0)
      lowerLateFee(draft, invoice, paisa(invoice.late_fee - since));
    allocate(funds, invoice, Math.min(unspentOf(funds), unpaidOf(invoice)));
  }
  funds.quoted_fees = {};
}

/**
 * Money that has gone back comes out of the payment's credit first, and then off what it paid, the latest first. That is
 * due again, unless it is forgiven: `forgivenAsOf` is when the merchant said so, and covers no invoice issued since.
 */
export function giveBack(draft: Draft, funds: FundsRow, amount: number, forgivenAsOf: Date | null): void {
  funds.held = paisa(funds.held - amount);
  for (const { invoice_id, amount: paid } of funds.allocations.toReversed()) {
    const invoice = rowWithId(draft.invoices, invoice_id);
    const taken = Math.min(paid, Math.max(0, -unspentOf(funds)));
    allocate(funds, invoice, -taken);
    if (forgivenAsOf && invoice.issued_at && invoice.issued_at <= forgivenAsOf)
      invoice.amount_forgiven = paisa(invoice.amount_forgiven + taken);
    // The days on which it stood paid earn no late fee.
    if (taken > 0) invoice.late_fee_through = draft.today;
    if (invoice.status === "paid" && unpaidOf(invoice) > 0) invoice.status = "open";
  }
}
