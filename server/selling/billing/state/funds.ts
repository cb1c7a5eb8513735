// Which payment pays which invoice. What a payment holds beyond that is the customer's credit.
import { type Paisa, paisa, sum } from "@/lib/money";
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
    const quoted = funds.quotes[invoice.id]?.late_fee ?? invoice.late_fee;
    const since = Math.min(invoice.late_fee - quoted, unpaidOf(invoice));
    if (since > 0 && unspentOf(funds) >= unpaidOf(invoice) - since && unspentOf(funds) > 0)
      lowerLateFee(draft, invoice, paisa(invoice.late_fee - since));
    allocate(funds, invoice, Math.min(unspentOf(funds), unpaidOf(invoice)));
  }
  funds.quotes = {};
}

/** Those of the invoices that a checkout asked for that have since been voided or paid, wholly or in part. */
export function outdatedQuotes(
  account: Pick<Account, "invoices">,
  { invoice_id, quotes }: FundsRow,
): { isSettled: boolean }[] {
  const unpaid = new Map(targetsOf(account, invoice_id).map((invoice) => [invoice.id, unpaidOf(invoice)]));
  return Object.entries(quotes)
    .filter(([id, { amount }]) => (unpaid.get(id) ?? 0) < amount)
    .map(([id]) => ({ isSettled: !unpaid.has(id) }));
}

export interface Return {
  amount: number;
  /** The invoices that it is not to reopen. */
  forgiven: string[];
  /** The money had never come. */
  isUndone: boolean;
}

function reopen({ today }: Draft, invoice: InvoiceRow, isUndone: boolean): void {
  // The days on which it really stood paid earn no late fee. An undo puts it back as if nothing had been recorded.
  if (!isUndone)
    Object.assign(invoice, { late_fee_through: today, was_written_off: invoice.status === "uncollectible" });
  else if (invoice.amount_paid === 0) invoice.was_paid = false;
  invoice.status = invoice.was_written_off ? "uncollectible" : "open";
}

/** Money that has gone back comes out of the payment's credit first, and then off what it paid, the latest first. */
export function giveBack(draft: Draft, funds: FundsRow, { amount, forgiven, isUndone }: Return): void {
  funds.held = paisa(funds.held - amount);
  for (const { invoice_id, amount: paid } of funds.allocations.toReversed()) {
    const invoice = rowWithId(draft.invoices, invoice_id);
    const taken = Math.min(paid, Math.max(0, -unspentOf(funds)));
    allocate(funds, invoice, -taken);
    if (forgiven.includes(invoice_id)) invoice.amount_forgiven = paisa(invoice.amount_forgiven + taken);
    else if (taken > 0) reopen(draft, invoice, isUndone);
  }
}
