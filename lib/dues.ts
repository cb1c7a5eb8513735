// What the billing pages are told, as data.
import type { Language } from "./language/language";
import type { Locale } from "./locale";
import { type Paisa, paisa, parseTypedRupees } from "./money";
import type { Customer, StatementLine } from "./schemas/customer";
import type { Invoice } from "./schemas/invoice";

/** Of issued invoices that are not void. `billed` is `paid`, `due` and `writtenOff` together. */
export interface DuesTotals {
  billed: Paisa;
  paid: Paisa;
  due: Paisa;
  writtenOff: Paisa;
  /** One whose invoice was written off is in neither count. */
  havePaid: number;
  haveNotPaid: number;
}

export interface GroupDues extends DuesTotals {
  group: string | null;
}

/** What is due, by days past its due day. */
export type Ageing = Record<"notYet" | "upTo30" | "upTo60" | "upTo90" | "over90", Paisa>;

export interface Debtor extends Customer {
  /** On the open invoices that were asked about, which `amount_due` may exceed. */
  due: Paisa;
  invoices: Pick<Invoice, "id" | "number">[];
  /** The earliest of their due days. */
  dueDate: string;
  daysLate: number;
  remindedAt: string | null;
  language: Locale;
}

/** Why a customer gets no reminders. */
export type Silence = "stopped" | "no_address";

export interface ListedInvoice extends Invoice {
  customer: Pick<Customer, "name" | "reference" | "group">;
}

export interface ShownLine extends Omit<StatementLine, "type"> {
  type: StatementLine["type"] | "undo";
}

/** One payment's part in an invoice. */
export interface InvoicePayment {
  id: string;
  amount: Paisa;
  provider: string;
  paidAt: Date;
}

/** How much of an amount that is being typed would be left over. */
export function creditFrom(typed: string, owed: Paisa): Paisa {
  const read = parseTypedRupees(typed);
  return paisa("amount" in read ? Math.max(0, read.amount - owed) : 0);
}

/** What tells two customers of one name apart. A group such as "8" is said to be one, lest it read as a number. */
export function describeCustomer(t: Language, { group, reference }: Pick<Customer, "group" | "reference">): string {
  const named = group && /^\p{Nd}+$/u.test(group) ? t("In group “{name}”", { name: group }) : group;
  return [named, reference].filter(Boolean).join(" · ");
}

/** "Sita Sharma · Class 8 · 12" */
export function nameCustomer(t: Language, customer: Pick<Customer, "name" | "group" | "reference">): string {
  return [customer.name, describeCustomer(t, customer)].filter(Boolean).join(" · ");
}

/** What it takes to pay an invoice. Unlike `amount_due`, it stays once the invoice is written off. */
export function unpaidOf({ total_amount, late_fee, amount_forgiven, amount_paid }: Invoice): Paisa {
  return paisa(total_amount + late_fee - amount_forgiven - amount_paid);
}
