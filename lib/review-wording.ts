import type { Phrase } from "./language/language";
import type { ReviewReason } from "./schemas/review";

interface Wording {
  label: Phrase;
  /** What happened, given `amount` and `provider`. */
  says: Phrase;
  /** What to do about it. */
  advice: Phrase;
}

const DELIVER_OR_REFUND = "Deliver the order, or refund it.";

/** How each reason is put to a merchant, in the list and on the payment's page. */
export const REVIEW_WORDING: Record<ReviewReason, Wording> = {
  partial_refund: {
    label: "Refund",
    says: "{provider} has refunded some of this {amount}, and does not say how much.",
    advice: "Look it up in the provider's portal, and record it here. Nothing more is sent.",
  },
  refund_not_owed: {
    label: "Do not refund",
    says: "You were giving back {amount}, but the provider has since returned money to the shopper itself.",
    advice: "The shopper would get too much. Cancel the refund, unless you have already paid it.",
  },
  amount_mismatch: {
    label: "Other amount",
    says: "You hold {amount} through {provider}, which is not what was asked.",
    advice:
      "Accept it as payment in full, or give it back. If it is too much, refund only the extra below, and the payment succeeds. Do not deliver until you have decided.",
  },
  paid_twice: {
    label: "Paid twice",
    says: "{amount} too much was paid, through {provider}.",
    advice: "It is the shopper's money. Giving it back does not change the status of the order.",
  },
  refund_stalled: {
    label: "Refund",
    says: "{provider} has not confirmed a refund of {amount} in over an hour.",
    advice: "We keep trying. You can end that: we look once more, and then never send it again.",
  },
  refund_to_pay: {
    label: "Refund",
    says: "{amount} is yours to pay back.",
    advice: "Send the money to the shopper yourself, then record the transfer's reference here.",
  },
  held_by_provider: {
    label: "On hold",
    says: "{provider} has not settled {amount}, and may be holding it.",
    advice:
      "Do not deliver yet. We keep asking in its first week. If your statement already shows the answer, say so here.",
  },
  no_answer: {
    label: "No answer",
    says: "{provider} has given no clear answer about {amount}.",
    advice: "Look it up in your statement or the provider's portal, and say what you find.",
  },
  reversed: {
    label: "Taken back",
    says: "{provider} gave money for this payment of {amount} back to the shopper.",
    advice: "If you did not ask for that, check what you hold before you deliver, and speak to the shopper.",
  },
  refunded_twice: {
    label: "Refund",
    says: "You paid back money for this payment of {amount} yourself, and then the provider did too.",
    advice: "The ledger counts it once. If it has left your account twice, ask the shopper for the difference.",
  },
  corrected: {
    label: "Corrected",
    says: "For this payment of {amount}, the provider now reports more or less than you accepted or marked as paid.",
    advice: "A new entry has corrected the ledger. Check what you hold before you deliver.",
  },
  provider_disagrees: {
    label: "Please check",
    says: "The provider now says something else about this payment of {amount}.",
    advice: "Nothing has been changed. Its words are under Technical details; compare them with your statement.",
  },
  paid_again: {
    label: "Paid again",
    says: "The first payment of {amount} was taken back, and the money has now come again.",
    advice: "The order is paid. Deliver it if you have not.",
  },
  kept_as_credit: {
    label: "Credit",
    says: "{amount} came for something that was already paid, wholly or in part, or void. What was not owed is the customer's credit.",
    advice: "Leave it to pay their other invoices, or refund it.",
  },
  oversold: {
    label: "Oversold",
    says: "{amount} came after the stock had gone to other shoppers.",
    advice: DELIVER_OR_REFUND,
  },
  paid_late: {
    label: "Paid late",
    says: "{amount} came after the payment had failed, been canceled or run out of time.",
    advice: DELIVER_OR_REFUND,
  },
};
