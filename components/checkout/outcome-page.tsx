import type { ReactNode } from "react";
import type { Order, Outcome } from "@/lib/checkout";
import type { Language } from "@/lib/language/language";
import { checkoutPath, linkPath } from "@/lib/paths";
import { BackLink } from "./back-link";
import { Frame, type FrameProps, Heading } from "./frame";
import { Lines } from "./lines";
import { headlineOf, Receipt } from "./receipt";

export const REFRESH_SECONDS = 5;

interface Wording {
  tone: "bad" | "wait";
  title: string;
  advice: string;
  /** The label of a link back to the checkout. */
  retry?: string;
}

function wordingOf(t: Language, { seller, linkId, origin }: Order, stage: Exclude<Outcome, { name: "paid" }>): Wording {
  const merchant = seller.name;
  const closedAdvice =
    linkId || origin
      ? t("If you have already paid, do not pay again: we keep checking, and will tell the shop.")
      : t(
          "Ask {merchant} for a new link. If you have already paid, do not pay again: we keep checking, and will tell the shop.",
          { merchant },
        );
  switch (stage.name) {
    case "waiting":
      return {
        tone: "wait",
        title: t("Confirming your payment"),
        advice: t(
          "Do not pay again. This page refreshes by itself. You can also close it: we keep checking, and will tell the shop.",
        ),
        retry: stage.mayRetry ? t("I did not pay. Start again") : undefined,
      };
    case "on_hold":
      return {
        tone: "wait",
        title: t("Your payment is being checked"),
        advice: t(
          "Do not pay again. We keep checking. If nothing has changed in an hour, contact {merchant} with the payment ID below.",
          { merchant },
        ),
      };
    case "declined":
      return {
        tone: "bad",
        title: t("Payment failed"),
        advice: t("The provider did not complete this payment. You can try again."),
        retry: t("Back to the checkout"),
      };
    case "expired":
      return { tone: "bad", title: t("This payment has expired"), advice: closedAdvice };
    case "canceled":
      return { tone: "bad", title: t("This payment was canceled"), advice: closedAdvice };
  }
}

export function OutcomePage({ t, search, order, stage }: FrameProps & { order: Order; stage: Outcome }): ReactNode {
  const backToShop = order.shopUrl && (
    <a className="button" href={order.shopUrl}>
      {t("Return to {merchant}", { merchant: order.seller.name })}
    </a>
  );
  if (stage.name === "paid") {
    return (
      <Frame t={t} search={search} title={t(headlineOf(stage))} seller={order.seller} isTest={order.isTest}>
        <Receipt t={t} order={order} stage={stage} />
        {backToShop}
        <BackLink t={t} order={order} className="button" />
      </Frame>
    );
  }

  const { tone, title, advice, retry } = wordingOf(t, order, stage);
  const isClosed = stage.name === "expired" || stage.name === "canceled";
  return (
    <Frame t={t} search={search} title={title} seller={order.seller} isTest={order.isTest}>
      {stage.name === "waiting" && (
        <noscript>
          <meta httpEquiv="refresh" content={String(REFRESH_SECONDS)} />
        </noscript>
      )}
      <Heading tone={tone}>{title}</Heading>
      <p>{advice}</p>
      {stage.name === "on_hold" && (
        <p className="notice">
          {stage.isOtherAmount
            ? t("The amount that was paid is not the amount that was asked for.")
            : t("{provider} has not yet confirmed whether the money went through.", { provider: stage.provider })}
        </p>
      )}
      {stage.name === "waiting" && !stage.word && (
        <p className="notice">{t("{provider} has not answered yet.", { provider: stage.provider })}</p>
      )}
      <Lines
        rows={[
          [t("Total"), t.money(order.amounts.total)],
          [t("On behalf of"), order.payer],
          [t("Order"), order.reference],
          [t("Payment ID"), order.id],
        ]}
      />
      {retry && (
        <a className="button quiet" href={checkoutPath(order.id)}>
          {retry}
        </a>
      )}
      {isClosed && backToShop}
      <BackLink t={t} order={order} className={isClosed ? "button" : "small center"} />
      {isClosed && order.linkId && (
        <a className="button" href={linkPath(order.linkId)}>
          {t("Order again")}
        </a>
      )}
      {"word" in stage && stage.word && (
        <details className="small">
          <summary>{t("For the shop")}</summary>
          {t("{provider} reports: {word}", { provider: stage.provider, word: stage.word })}
        </details>
      )}
    </Frame>
  );
}
