import type { Notice, PaidWith, Problem } from "@/lib/checkout";
import type { Language, Phrase } from "@/lib/language/language";
import { METHOD_LABELS } from "@/lib/recorded-methods";

export function paidWith(t: Language, { provider, recordedAs }: PaidWith): string {
  return recordedAs ? t(METHOD_LABELS[recordedAs]) : provider;
}

/** By an attempt's failure code. */
export const FAILURES: Record<string, Phrase> = {
  CANCELED_BY_SHOPPER: "The payment was canceled or not finished.",
  CANCELED_BY_PROVIDER: "The provider canceled the payment.",
  ABANDONED: "The payment was not finished.",
  REVERSED: "The provider gave the money back.",
  REFUNDED: "The shop gave the money back, because it was not the amount asked for.",
  NOT_RECEIVED: "The money did not reach the shop. If it left your account, contact the provider.",
  INSUFFICIENT_FUNDS: "There was not enough money in the account.",
  CHANNEL_TIMEOUT: "The provider took too long to answer.",
  OTP_INVALID: "The one-time code was wrong.",
  OTP_EXPIRED: "The one-time code had expired.",
  CAPTURE_FAILED: "The card was approved, but could not be charged.",
  THREE_D_SECURE_FAILED: "The bank's security check was not passed.",
  DECLINED: "The payment was declined.",
  CARD_DECLINED: "The card was declined.",
};

export const NOTICE_WORDING: Record<Notice, Phrase> = {
  provider_error:
    "That way to pay is not working right now. Nothing was charged. Try again in a moment, or choose another.",
  provider_not_available: "That way to pay is not available for this payment. Nothing was charged.",
  rate_limited: "There have been too many tries. Wait a few minutes, then try again.",
};

export const PROBLEMS: Record<Problem, { title: Phrase; advice: Phrase }> = {
  missing_id: {
    title: "Missing payment_id",
    advice: "This address does not say which payment it is for. If you paid, do not pay again: the shop will be told.",
  },
  not_found: {
    title: "Payment not found",
    advice: "Check that the whole address was copied, or ask the shop for a new link.",
  },
  no_invoice: {
    title: "Payment request not found",
    advice: "Check that the whole link was copied, or ask whoever sent it for a new one.",
  },
  no_account: {
    title: "This link no longer opens",
    advice:
      "It may have been replaced with a new one. Please ask the office for your new link. What you have paid is safe, and will show there.",
  },
  other_browser: {
    title: "Open your own link",
    advice:
      "To keep your account private, it opens only from the link that you were sent. Look for it in your messages.",
  },
  credentials_missing: {
    title: "Live credentials not found",
    advice:
      "The shop's set-up is incomplete, so we cannot confirm this payment yet. If you paid, do not pay again: it will be confirmed once the shop has put this right.",
  },
  not_authentic: {
    title: "Payment failed",
    advice:
      "We could not verify this answer from the provider. If money left your account, do not pay again: we keep checking, and will tell the shop.",
  },
  server_error: {
    title: "Something went wrong",
    advice: "If you paid, do not pay again: we keep checking, and will tell the shop. Reload this page in a minute.",
  },
};
