import type { Amounts, Paisa } from "./money";
import type { RecordedMethod } from "./recorded-methods";
import type { CustomAnswer, FulfillmentStatus } from "./schemas/order";
import type { Seller } from "./seller";

export interface ProviderButton {
  name: string;
  label: string;
  color: string;
  /** A shopper knows a code or a card, and not whose rail it is. */
  method?: "qr" | "card";
}

export interface PaidWith {
  /** Its label. */
  provider: string;
  /** Set if no provider saw the money, and a person recorded it. */
  recordedAs: RecordedMethod | null;
}

/** What a shopper may see of a payment. It holds none of the customer's details, apart from whose account it pays. */
export interface Order {
  id: string;
  isTest: boolean;
  seller: Seller;
  description: string | null;
  variant: string | null;
  deliveryOption: string | null;
  reference: string | null;
  /** The payment link that it came from. */
  linkId: string | null;
  amounts: Amounts;
  /** Where "back to the shop" leads, with the payment's id and status added. */
  shopUrl: string | null;
  /** The name of the customer whose account it pays. Siblings share a phone, so a parent must be told. */
  payer: string | null;
  /** The payer's page that it came from. */
  origin: { page: "invoice" | "account"; url: string } | null;
}

/** What the shopper gave. Only an open checkout shows it, because a receipt is passed around as proof. */
interface OrderDetails {
  name: string | null;
  phone: string | null;
  address: string | null;
  answers: CustomAnswer[];
}

export type Stage =
  | {
      name: "open";
      providers: ProviderButton[];
      /** The provider that this browser went to last. */
      lastUsed: string | undefined;
      details: OrderDetails;
      /** The merchant chose the first provider, and the shopper has not been there yet. */
      skipChoice: boolean;
      failureCode: string | null;
      /** The page of the last attempt, where the provider lets a shopper come back to it. */
      resume: { provider: string; url: string } | null;
      /** An earlier attempt may still turn out to be paid. */
      hasOpenAttempt: boolean;
    }
  | {
      name: "waiting";
      provider: string;
      /** The provider's own status word, or null when it could not be reached. */
      word: string | null;
      /** Nothing suggests that money has moved, so a shopper who did not pay may start again. */
      mayRetry: boolean;
    }
  | { name: "on_hold"; provider: string; word: string | null; isOtherAmount: boolean }
  | { name: "declined"; provider: string; word: string | null }
  | {
      name: "paid";
      provider: string;
      recordedAs: RecordedMethod | null;
      /** It was recorded by mistake. No money came, so none went back. */
      isUndone: boolean;
      providerReference: string | null;
      paidAt: Date;
      paidTwice: boolean;
      /** What the merchant took as payment in full: the total, or another amount that it accepted. */
      amount: Paisa;
      refunded: Paisa;
      /** Refunds that were started, and have not yet arrived. */
      refunding: Paisa;
      isPickup: boolean;
      receiptUrl: string;
      fulfillment: FulfillmentStatus | null;
      tracking: string | null;
    }
  | { name: "expired" }
  | { name: "canceled" };

/** A stage with nothing to choose. */
export type Outcome = Exclude<Stage, { name: "open" }>;

/** Why a shopper's request went nowhere. */
export type Problem =
  | "missing_id"
  | "not_found"
  | "credentials_missing"
  | "not_authentic"
  | "server_error"
  | "no_invoice"
  | "no_account"
  | "other_browser";

/** Why the checkout is shown again after a button was pressed. */
export const NOTICES = ["provider_error", "provider_not_available", "rate_limited"] as const;
export type Notice = (typeof NOTICES)[number];
