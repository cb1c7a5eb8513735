import type { ReactNode } from "react";
import { chatLinks } from "@/lib/chat-links";
import type { Order, Stage } from "@/lib/checkout";
import type { Language, Phrase } from "@/lib/language/language";
import type { FulfillmentStatus } from "@/lib/schemas/order";
import { Heading } from "./frame";
import { AmountLines, itemOf, Lines } from "./lines";
import { paidWith } from "./wording";

type Paid = Stage & { name: "paid" };

const STEPS: [FulfillmentStatus, Phrase][] = [
  ["new", "Ordered"],
  ["packed", "Packed"],
  ["shipped", "Shipped"],
  ["delivered", "Delivered"],
];

const PICKUP_STEPS: typeof STEPS = [
  ["new", "Ordered"],
  ["packed", "Ready to collect"],
  ["delivered", "Collected"],
];

export function headlineOf({ refunded, refunding, amount, isUndone }: Paid): Phrase {
  if (isUndone) return "This payment was canceled";
  if (refunding > 0)
    return refunded + refunding < amount ? "Part of this payment is being refunded" : "This payment is being refunded";
  if (refunded === 0) return "Payment received";
  return refunded < amount ? "This payment was partly refunded" : "This payment was refunded";
}

function Progress({ t, stage }: { t: Language; stage: Paid }): ReactNode {
  const { isPickup, fulfillment, refunded, refunding, amount } = stage;
  const hasShipped = fulfillment === "shipped" || fulfillment === "delivered";
  if (refunded + refunding >= amount && !hasShipped) return null;
  const steps = isPickup ? PICKUP_STEPS : STEPS;
  const step = isPickup && fulfillment === "shipped" ? "packed" : fulfillment;
  const reached = steps.findIndex(([status]) => status === step);
  return (
    <div>
      <h2>{t("Your order")}</h2>
      <ol className="steps">
        {steps.map(([status, label], index) => (
          <li
            key={status}
            className={index <= reached ? "done" : undefined}
            aria-current={index === reached ? "step" : undefined}
          >
            {t(label)}
          </li>
        ))}
      </ol>
      {stage.tracking && <p className="small">{t("Tracking: {tracking}", { tracking: stage.tracking })}</p>}
    </div>
  );
}

function Undone({ t, order, stage }: { t: Language; order: Order; stage: Paid }): ReactNode {
  return (
    <>
      <Heading tone="bad">{t(headlineOf(stage))}</Heading>
      <p>
        {t("{merchant} recorded it by mistake, and has canceled it. It does not count as paid.", {
          merchant: order.seller.name,
        })}
      </p>
      <Lines
        rows={[
          [t("Amount"), t.money(stage.amount)],
          [t("On behalf of"), order.payer],
          [t("Recorded on"), t.bothCalendars(stage.paidAt)],
          [t("Recorded as"), paidWith(t, stage)],
          [t("Payment ID"), order.id],
        ]}
      />
    </>
  );
}

/** Made to be shown to others, so it has no phone, address or answer of the shopper's, and a name only for an account. */
export function Receipt({ t, order, stage }: { t: Language; order: Order; stage: Paid }): ReactNode {
  if (stage.isUndone) return <Undone t={t} order={order} stage={stage} />;
  const merchant = order.seller.name;
  const message = t("Receipt for {amount} from {merchant}", { amount: t.money(stage.amount), merchant });
  return (
    <>
      <Heading tone={stage.refunded + stage.refunding === 0 ? "good" : "back"}>{t(headlineOf(stage))}</Heading>
      <div>
        <p className="total">{t.money(stage.amount)}</p>
        <p>{t("Paid to {merchant}", { merchant })}</p>
        <p className="muted">{itemOf(t, order)}</p>
      </div>
      {stage.paidTwice && (
        <p className="notice">
          {t("This was paid more than once. {merchant} has been told, and owes you the extra payment.", { merchant })}
        </p>
      )}
      {stage.amount !== order.amounts.total && (
        <p className="notice">
          {t("The total was {total}. {merchant} has accepted this amount as payment in full.", {
            merchant,
            total: t.money(order.amounts.total),
          })}
        </p>
      )}
      {stage.fulfillment && <Progress t={t} stage={stage} />}
      <AmountLines t={t} order={order} />
      <Lines
        rows={[
          [t("Refunded"), stage.refunded > 0 ? t.money(stage.refunded) : null],
          [t("Being refunded"), stage.refunding > 0 ? t.money(stage.refunding) : null],
          [t("On behalf of"), order.payer],
          [t("Paid on"), t.bothCalendars(stage.paidAt)],
          [t("Paid with"), paidWith(t, stage)],
          [stage.recordedAs ? t("Voucher or cheque no.") : t("Transaction code"), stage.providerReference],
          [t("Order"), order.reference],
          [t("Payment ID"), order.id],
        ]}
      />
      <p className="small muted">
        {t("Keep this link. Anyone can check the receipt there, and it does not show your phone or address:")}{" "}
        <a href={stage.receiptUrl}>{stage.receiptUrl}</a>
      </p>
      <div className="actions no-print">
        <a className="button quiet" href={`${stage.receiptUrl}?print=1`}>
          {t("Print")}
        </a>
        {chatLinks(message, stage.receiptUrl).map(([app, href]) => (
          <a key={app} className="button quiet" href={href} rel="noreferrer" aria-label={t("Share on {app}", { app })}>
            {app}
          </a>
        ))}
      </div>
    </>
  );
}
