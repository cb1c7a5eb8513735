import type { Order, Outcome, PaidWith, ProviderButton, Stage } from "@/lib/checkout";
import { checkoutPath, invoicePath, portalReturnPath } from "@/lib/paths";
import { isRecorded } from "@/lib/recorded-methods";
import { isPaid, MAX_ATTEMPTS } from "@/lib/schemas/payment";
import { providersFor } from "@/server/money/payments/choose-provider";
import { amountsOf } from "@/server/money/payments/present";
import { heldOf } from "@/server/money/state/balance";
import { attemptsOnWord } from "@/server/money/state/recorded";
import type { AttemptRow } from "@/server/money/state/rows";
import { statusAt } from "@/server/money/state/status";
import type { Provider } from "@/server/providers/provider";
import { providerNamed, shopperLabelOf } from "@/server/providers/registry";
import type { Checkout } from "./find";
import { isQr } from "./scan";

/** A payment from a payer's page has that page as its `cancel_url`. */
function originOf({ tenant, payment }: Checkout): Order["origin"] {
  const { on_account, cancel_url: url, invoice_id, customer_id } = payment;
  if (!on_account || !url) return null;
  const own = tenant.app.settings.url;
  if (invoice_id && url === own + invoicePath(invoice_id)) return { page: "invoice", url };
  return customer_id && url === own + portalReturnPath(customer_id) ? { page: "account", url } : null;
}

/** The merchant's URL for this payment's outcome, or null if it gave none. */
export function shopUrlOf(checkout: Checkout): string | null {
  const { tenant, payment } = checkout;
  const status = statusAt(payment, tenant.now());
  const given = isPaid(status) ? payment.return_url : payment.cancel_url;
  if (!given || originOf(checkout)) return null;
  const url = new URL(given);
  // The merchant's own parameters keep their spelling, since some shops sign them.
  const kept = url.search
    .slice(1)
    .split("&")
    .filter((pair) => pair !== "" && !/^(payment_id|status)(=|$)/.test(pair));
  url.search = [...kept, `payment_id=${payment.id}`, `status=${status}`].join("&");
  return url.href;
}

export function orderOf(checkout: Checkout): Order {
  const { payment, seller } = checkout;
  return {
    id: payment.id,
    isTest: payment.mode === "test",
    seller,
    description: payment.description,
    variant: payment.variant,
    deliveryOption: payment.delivery_option,
    reference: payment.reference,
    linkId: payment.payment_link_id,
    amounts: amountsOf(payment),
    shopUrl: shopUrlOf(checkout),
    payer: payment.on_account ? payment.customer_name : null,
    origin: originOf(checkout),
  };
}

export function paidWithOf(provider: string | null): PaidWith {
  return { provider: shopperLabelOf(provider ?? ""), recordedAs: isRecorded(provider) ? provider : null };
}

export function buttonOf({ name, label, color, method }: Provider): ProviderButton {
  return { name, label, color, method };
}

function openStage({ tenant, payment, attempts, providers }: Checkout, lastUsed: string | undefined): Stage {
  const isClosed = tenant.isSuspended || attempts.length >= MAX_ATTEMPTS;
  const usable = isClosed ? [] : providersFor(providers, payment.total_amount);
  const isOrder = Boolean(payment.payment_link_id ?? payment.shipping_address);
  const last = attempts.at(-1);
  const chosen = attempts.length === 0 ? usable.filter(({ name }) => name === payment.provider) : [];
  const inOrder = [...new Set([...chosen, ...usable.filter(({ name }) => name === lastUsed), ...usable])];
  return {
    name: "open",
    providers: inOrder.filter((provider) => !isQr(provider) || provider === inOrder.find(isQr)).map(buttonOf),
    lastUsed,
    details: {
      // A name and a phone are shown only to be checked for a delivery, or where the shopper typed them here.
      name: isOrder ? payment.customer_name : null,
      phone: isOrder ? payment.customer_phone : null,
      address: payment.shipping_address,
      answers: payment.custom_fields,
    },
    skipChoice: chosen.length > 0,
    failureCode: payment.failure_code,
    resume:
      last?.status === "pending" && last.next_action?.type === "redirect"
        ? { provider: providerNamed(last.provider).label, url: last.next_action.url }
        : null,
    hasOpenAttempt: attempts.some(({ status }) => status === "pending"),
  };
}

export function holdOf({ provider, provider_status, failure_code }: AttemptRow): Outcome {
  return {
    name: "on_hold",
    provider: providerNamed(provider).label,
    word: provider_status,
    isOtherAmount: failure_code === "AMOUNT_MISMATCH",
  };
}

export function receiptOf({ tenant, payment, attempts, refunding, isPickup }: Checkout): Outcome | null {
  if (!payment.paid_at) return null;
  return {
    name: "paid",
    ...paidWithOf(payment.provider),
    isUndone:
      attemptsOnWord({ attempts }).some(({ undone_amount }) => undone_amount > 0) &&
      attempts.every((one) => heldOf(one) === 0),
    providerReference: payment.provider_reference,
    paidAt: payment.paid_at,
    paidTwice: payment.amount_to_return > 0,
    amount: attempts.find(({ status }) => status === "succeeded")?.accepted_amount ?? payment.total_amount,
    refunded: payment.refunded_amount,
    refunding,
    isPickup,
    receiptUrl: tenant.app.settings.url + checkoutPath(payment.id),
    fulfillment: payment.fulfillment_status,
    tracking: payment.tracking,
  };
}

export function stageOf(checkout: Checkout, lastUsed?: string): Stage {
  const { tenant, payment, attempts } = checkout;
  const receipt = receiptOf(checkout);
  if (receipt) return receipt;
  const held = attempts.find(({ status }) => status === "on_hold");
  if (held) return holdOf(held);
  const claimed = attempts.find(({ claimed_at }) => claimed_at !== null);
  if (claimed)
    return {
      name: "waiting",
      provider: providerNamed(claimed.provider).label,
      word: claimed.provider_status,
      mayRetry: false,
    };

  const status = statusAt(payment, tenant.now());
  return status === "expired" || status === "canceled" ? { name: status } : openStage(checkout, lastUsed);
}
