// What a payer sees of their invoices. None of it holds a phone, an email address or the link to their own page.
import type { PaidWith } from "./checkout";
import type { Paisa } from "./money";
import type { Invoice } from "./schemas/invoice";
import type { Subscription } from "./schemas/subscription";
import type { Seller } from "./seller";

export interface PayerReceipt extends PaidWith {
  id: string;
  paidAt: Date;
  amount: Paisa;
  /** What became of it, if it no longer counts in full. */
  reversal: "canceled" | "refunded" | "partly_refunded" | null;
}

export interface PayerInvoice extends Invoice {
  isPrepaid: boolean;
}

/** What both of a payer's pages have. */
export interface PayerView {
  seller: Seller;
  isTest: boolean;
  customer: { name: string; reference: string | null; group: string | null };
  /** False if the merchant is suspended, or has no provider on. */
  canPayOnline: boolean;
  /** Money of theirs may be on its way. */
  isPaying: boolean;
}

export interface InvoiceView extends PayerView {
  invoice: PayerInvoice;
  /** What it takes to pay it, also after it was written off. */
  unpaid: Paisa;
  /** Oldest first, each with the part that paid this invoice. */
  receipts: PayerReceipt[];
}

export interface PortalView extends PayerView {
  due: Paisa;
  credit: Paisa;
  /** In the order that money pays them. */
  open: PayerInvoice[];
  /** Newest first, as are the receipts. */
  past: PayerInvoice[];
  receipts: PayerReceipt[];
  prepaid: (Pick<Subscription, "id" | "status" | "trial_end" | "paid_through"> & {
    name: string;
    hasLapsed: boolean;
  })[];
}

/** What a press of "Pay" answers, unless it leads to a checkout. The words are in the payer's language. */
export interface PayState {
  typed?: string;
  complaint?: string;
  error?: string;
}

export type PayAction = (previous: PayState, form: FormData) => Promise<PayState>;
