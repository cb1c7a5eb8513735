import type { ReactNode } from "react";
import { formatBoth } from "@/lib/calendar";
import type { Order, Stage } from "@/lib/checkout";
import type { Language } from "@/lib/messages";
import { Heading } from "./frame";
import { AmountLines, Lines } from "./lines";

export function Receipt({
  t,
  order,
  stage,
}: {
  t: Language;
  order: Order;
  stage: Stage & { name: "paid" };
}): ReactNode {
  return (
    <>
      {stage.refunded < stage.amount ? (
        <Heading tone="good">{t.paidTitle}</Heading>
      ) : (
        <Heading tone="bad">{t.refundedTitle}</Heading>
      )}
      <div>
        <p className="total">{t.money(stage.amount)}</p>
        <p>{t.paidTo(order.seller.name)}</p>
        {order.description && <p className="muted">{order.description}</p>}
      </div>
      {stage.paidTwice && <p className="notice">{t.paidTwice(order.seller.name)}</p>}
      {stage.amount !== order.amounts.total && (
        <p className="notice">{t.acceptedAmount(order.seller.name, t.money(order.amounts.total))}</p>
      )}
      <AmountLines t={t} amounts={order.amounts} />
      <Lines
        rows={[
          [t.refunded, stage.refunded > 0 ? t.money(stage.refunded) : null],
          [t.paidOn, formatBoth(stage.paidAt, t.locale)],
          [t.paidWith, stage.provider],
          [t.providerReference, stage.providerReference],
          [t.orderReference, order.reference],
          [t.paymentId, order.id],
        ]}
      />
      <p className="small muted">
        {t.keepReceipt} <a href={stage.receiptUrl}>{stage.receiptUrl}</a>
      </p>
    </>
  );
}
