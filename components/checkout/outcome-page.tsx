import type { ReactNode } from "react";
import type { Order, Outcome } from "@/lib/checkout";
import type { Language } from "@/lib/messages";
import { checkoutPath } from "@/lib/paths";
import { Frame, type FrameProps, Heading } from "./frame";
import { Lines } from "./lines";
import { Receipt } from "./receipt";

export const REFRESH_SECONDS = 5;

interface Wording {
  tone: "bad" | "wait";
  title: string;
  advice: string;
  /** The label of a link back to the checkout. */
  retry?: string;
}

function wordingOf(t: Language, merchant: string, stage: Exclude<Outcome, { name: "paid" }>): Wording {
  switch (stage.name) {
    case "waiting":
      return {
        tone: "wait",
        title: t.waitingTitle,
        advice: t.waitingAdvice,
        retry: stage.mayRetry ? t.didNotPay : undefined,
      };
    case "on_hold":
      return { tone: "wait", title: t.heldTitle, advice: t.heldAdvice(merchant) };
    case "declined":
      return { tone: "bad", title: t.declinedTitle, advice: t.declinedAdvice, retry: t.backToCheckout };
    case "expired":
      return { tone: "bad", title: t.expiredTitle, advice: t.closedAdvice(merchant) };
    case "canceled":
      return { tone: "bad", title: t.canceledTitle, advice: t.closedAdvice(merchant) };
  }
}

export function OutcomePage({ t, search, order, stage }: FrameProps & { order: Order; stage: Outcome }): ReactNode {
  const backToShop = order.shopUrl && (
    <a className="button" href={order.shopUrl}>
      {t.backToShop(order.seller.name)}
    </a>
  );
  if (stage.name === "paid") {
    return (
      <Frame
        t={t}
        search={search}
        title={stage.refunded < stage.amount ? t.paidTitle : t.refundedTitle}
        seller={order.seller}
        isTest={order.isTest}
      >
        <Receipt t={t} order={order} stage={stage} />
        {backToShop}
      </Frame>
    );
  }

  const { tone, title, advice, retry } = wordingOf(t, order.seller.name, stage);
  return (
    <Frame t={t} search={search} title={title} seller={order.seller} isTest={order.isTest}>
      {stage.name === "waiting" && (
        <noscript>
          <meta httpEquiv="refresh" content={String(REFRESH_SECONDS)} />
        </noscript>
      )}
      <Heading tone={tone}>{title}</Heading>
      <p>{advice}</p>
      {stage.name === "on_hold" && stage.isOtherAmount ? (
        <p className="notice bad">{t.otherAmount}</p>
      ) : (
        "word" in stage && (
          <p className="notice">
            {stage.word ? t.providerSays(stage.provider, stage.word) : t.providerSilent(stage.provider)}
          </p>
        )
      )}
      <Lines
        rows={[
          [t.lines.total, t.money(order.amounts.total)],
          [t.orderReference, order.reference],
          [t.paymentId, order.id],
        ]}
      />
      {retry && (
        <a className="button quiet" href={checkoutPath(order.id)}>
          {retry}
        </a>
      )}
      {(stage.name === "expired" || stage.name === "canceled") && backToShop}
    </Frame>
  );
}
