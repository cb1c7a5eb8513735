import type { Notice, Problem } from "@/lib/checkout";

const failures: Record<string, string> = {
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

const notices: Record<Notice, string> = {
  provider_error:
    "That way to pay is not working right now. Nothing was charged. Try again in a moment, or choose another.",
  provider_not_available: "That way to pay is not available for this payment. Nothing was charged.",
  rate_limited: "There have been too many tries. Wait a few minutes, then try again.",
};

const problems: Record<Problem, { title: string; advice: string }> = {
  missing_id: {
    title: "Missing payment_id",
    advice: "This address does not say which payment it is for. If you paid, do not pay again: the shop will be told.",
  },
  not_found: {
    title: "Payment not found",
    advice: "Check that the whole address was copied, or ask the shop for a new link.",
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

/** What shoppers read. Every other language has this shape. */
export const en = {
  languageName: "English",
  testMode: "Test mode. No real money moves.",
  poweredBy: "Payments by Bhuktani",
  pay: (merchant: string) => `Pay ${merchant}`,
  payWith: (provider: string) => `Pay with ${provider}`,
  lines: { price: "Amount", tax: "Tax", service: "Service charge", delivery: "Delivery", total: "Total" },
  noProviders: "This shop has no way to take this payment yet. Please contact the shop.",
  failed: "Your payment did not go through.",
  failures,
  tryAgain: "You can try again.",
  alreadyPaid: "Already paid? Do not pay again. Reload this page in a minute to see your receipt.",
  notices,
  cancel: (merchant: string) => `Cancel and return to ${merchant}`,
  backToShop: (merchant: string) => `Return to ${merchant}`,
  handoffTitle: (provider: string) => `Taking you to ${provider}`,
  handoffAdvice: (provider: string) => `You will sign in and confirm the payment on ${provider}'s own page.`,
  continueTo: (provider: string) => `Continue to ${provider}`,
  resume: (provider: string) => `Finish at ${provider}`,
  testValues: "Test amounts, mobiles and cards",
  chooseAnother: "Choose another way to pay",
  providerSays: (provider: string, word: string) => `${provider} reports: ${word}`,
  providerSilent: (provider: string) => `${provider} has not answered yet.`,
  waitingTitle: "Confirming your payment",
  waitingAdvice:
    "Do not pay again. This page refreshes by itself. You can also close it: we keep checking, and will tell the shop.",
  didNotPay: "I did not pay. Start again",
  heldTitle: "Your payment is being checked",
  heldAdvice: (merchant: string) =>
    `Do not pay again. We keep checking. If nothing has changed in an hour, contact ${merchant} with the payment ID below.`,
  otherAmount: "The amount that was paid is not the amount that was asked for.",
  declinedTitle: "Payment failed",
  declinedAdvice: "The provider did not complete this payment. You can try again.",
  backToCheckout: "Back to the checkout",
  seeStatus: "See this payment's status",
  expiredTitle: "This payment has expired",
  canceledTitle: "This payment was canceled",
  closedAdvice: (merchant: string) =>
    `Ask ${merchant} for a new link. If you have already paid, do not pay again: we keep checking, and will tell the shop.`,
  paidTitle: "Payment received",
  refundedTitle: "This payment was refunded",
  paidTo: (merchant: string) => `Paid to ${merchant}`,
  paidTwice: (merchant: string) =>
    `This was paid more than once. ${merchant} has been told, and owes you the extra payment.`,
  acceptedAmount: (merchant: string, total: string) =>
    `The total was ${total}. ${merchant} has accepted this amount as payment in full.`,
  refunded: "Refunded",
  paidWith: "Paid with",
  paidOn: "Paid on",
  providerReference: "Transaction code",
  orderReference: "Order",
  paymentId: "Payment ID",
  keepReceipt: "Keep this address. Anyone can check the receipt there:",
  pan: "PAN",
  print: "Print",
  link: {
    amount: "Amount in rupees",
    amountBetween: (least: string, most: string) => `Type an amount from ${least} to ${most}, like 500 or 1,250.50.`,
    quantity: (most: number) => `How many? (up to ${most})`,
    quantityUpTo: (most: number) => `Type a whole number from 1 to ${most}.`,
    details: {
      name: { label: "Your name", complaint: "Type your name." },
      phone: {
        label: "Mobile number",
        complaint: "Type ten digits that start with 96, 97 or 98, or a landline with its area code.",
      },
      email: { label: "Email", complaint: "Type an email address, like name@example.com." },
      address: { label: "Delivery address", complaint: "Type the address, in at most 500 letters." },
    },
    vatAdded: "plus 13% VAT",
    vatIncluded: "including 13% VAT",
    left: (count: number) => `Only ${count} left`,
    submit: "Continue to payment",
    scan: "Scan with your phone's camera to pay",
    states: {
      closed: "This link is not open. Please contact the shop.",
      sold_out: "Sold out. Please contact the shop.",
      all_reserved: "Other shoppers are paying for the last ones. Look again in 15 minutes.",
    },
  },
  problems,
};

export type Messages = typeof en;
