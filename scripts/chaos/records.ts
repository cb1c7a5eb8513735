// What the judge is given: the providers' books, our database, and what the merchants did and heard.

/** What every plan costs a month. */
export const TUITION = 50_000;

/** Money that a provider's own books say it took. */
export interface Taking {
  attemptId: string;
  provider: string;
  paisa: number;
  /** How much of it the provider has given back. */
  returned: number;
  fee: number;
  /** False for money that went back straight from being stuck. */
  wasWithMerchant: boolean;
  /** The provider now says that it was never paid, so we may never have seen it. */
  isReversed: boolean;
}

export interface StoredPayment {
  id: string;
  merchantId: string;
  /** The merchant's order. */
  reference: string;
  status: string;
  paisa: number;
  toReturn: number;
  oversold: boolean;
  reviewReason: string | null;
  linkId: string | null;
  /** Whose account it is on. */
  customerId: string | null;
  isReceiptInDoubt: boolean;
}

export interface StoredCustomer {
  id: string;
  due: number;
  credit: number;
}

export interface StoredInvoice {
  id: string;
  merchantId: string;
  customerId: string;
  number: string | null;
  status: string;
  /** Of a subscription's. */
  periodStart: string | null;
  /** With its late fee. */
  billed: number;
  paid: number;
  due: number;
}

export interface StoredAttempt {
  id: string;
  paymentId: string;
  provider: string;
  status: string;
  paisa: number;
}

export interface StoredEntry {
  attemptId: string;
  merchantId: string;
  type: string;
  paisa: number;
}

/** An event, as the database holds it or as a merchant read it. */
export interface Notice {
  id: string;
  merchantId: string;
  type: string;
  paymentId: string;
  paisa: number;
}

/** What the merchants know that they did. */
export interface Deeds {
  /** By attempt: what was paid back from the merchant's own pocket, which no provider's books show. */
  paidBack: Map<string, number>;
  /** Attempts whose other amount was accepted. */
  accepted: Set<string>;
  /** Payments whose sale was refunded on purpose. */
  refunded: Set<string>;
  /** Payments for a link's only unit that were paid before their time ran out. */
  ticketsPaidInTime: Set<string>;
  /** By id, the invoices that the API said it had issued: what each may come to, and how it was asked to end. */
  invoiced: Map<string, { least: number; most: number; mayBe?: string }>;
  /** By payment, where its shopper asked for a receipt: an email address, or a phone as it is dialled. */
  contacts: Map<string, string>;
  /** By customer, the day from which they are billed each month. */
  subscribedFrom: Map<string, string>;
  /** The office's own cash book. */
  cash: Taking[];
}

export interface Records extends Deeds {
  takings: Taking[];
  /** The ids of the payments that the API said it had created. */
  acknowledged: string[];
  payments: StoredPayment[];
  attempts: StoredAttempt[];
  entries: StoredEntry[];
  customers: StoredCustomer[];
  invoices: StoredInvoice[];
  /** By merchant, over the whole run, and without signs. */
  overviews: Map<string, Record<"charge" | "refund" | "fee", number>>;
  events: Notice[];
  /** The merchant who has no webhook endpoint. */
  mailOnlyMerchantId: string;
  /** Every post with a good signature, repeats included. `accepted` says that the receiver answered 200. */
  posts: (Notice & { accepted: boolean })[];
}
