import type { ReactNode } from "react";
import type { Notice, Order, ProviderButton, Stage } from "@/lib/checkout";
import type { Language } from "@/lib/language/language";
import { linkPath } from "@/lib/paths";
import { asDialled } from "@/lib/phone";
import { CHECKOUT_STYLES } from "@/lib/shopper-styles";
import { TEST_VALUE_ROWS } from "@/lib/test-values";
import { BackLink } from "./back-link";
import { Frame } from "./frame";
import { AmountLines, itemOf, Lines } from "./lines";
import { ProviderRows, type Row } from "./provider-rows";
import { SubmitOnLoad } from "./submit-on-load";
import { FAILURES, NOTICE_WORDING } from "./wording";

interface Props {
  t: Language;
  order: Order;
  stage: Stage & { name: "open" };
  notice: Notice | undefined;
  pay: (form: FormData) => Promise<void>;
}

function Summary({ t, order, stage }: Pick<Props, "t" | "order" | "stage">): ReactNode {
  const { name, phone, address, answers } = stage.details;
  const contact = [name, phone && asDialled(phone)].filter(Boolean).join(" · ");
  const change = order.linkId && <a href={`${linkPath(order.linkId)}?change=${order.id}`}>{t("Change order")}</a>;
  const hasDetails = Boolean(contact || address || answers.length > 0);
  return (
    <>
      <div>
        <p className="total">{t.money(order.amounts.total)}</p>
        {order.payer && <p>{t("For {name}", { name: order.payer })}</p>}
        <p className="row muted">
          {itemOf(t, order)}
          {!hasDetails && change}
        </p>
      </div>
      <AmountLines t={t} order={order} />
      {hasDetails && (
        <div className="lines">
          <div className="row">
            <h2>{address ? t("Deliver to") : t("Your details")}</h2>
            {change}
          </div>
          {contact && <p>{contact}</p>}
          {address && <p>{address}</p>}
          {answers.map(({ key, label, value }) => (
            <p key={key}>
              <span className="muted">{label}</span> {value}
            </p>
          ))}
        </div>
      )}
    </>
  );
}

const WAYS = { qr: "Scan to pay", card: "Pay by card" } as const;

function rowOf(t: Language, provider: ProviderButton, lastUsed: string | undefined): Row {
  const { name, label, method } = provider;
  const way = method && t(WAYS[method]);
  return {
    ...provider,
    label: way ?? label,
    spoken: way ?? t("Pay with {provider}", { provider: label }),
    ...(name === lastUsed && { note: t("Last used") }),
  };
}

export function CheckoutPage({ t, order, stage, notice, pay }: Props): ReactNode {
  const { failureCode, resume } = stage;
  const merchant = order.seller.name;
  const title = t("Pay {merchant}", { merchant });
  const failure = FAILURES[failureCode ?? ""];
  // When the chosen provider has just failed to start, the others are offered after all.
  const skipChoice = stage.skipChoice && !notice;
  const providers = skipChoice ? stage.providers.slice(0, 1) : stage.providers;
  return (
    <Frame
      t={t}
      title={title}
      seller={order.seller}
      isTest={order.isTest}
      summary={<Summary t={t} order={order} stage={stage} />}
    >
      <style>{CHECKOUT_STYLES}</style>
      <h1 className="hidden">{title}</h1>
      {notice && (
        <p className="notice bad" role="alert">
          {t(NOTICE_WORDING[notice])}
        </p>
      )}
      {failureCode && !notice && (
        <p className="notice bad" role="alert">
          {t("Your payment did not go through.")} {failure && t(failure)} {t("You can try again.")}
        </p>
      )}
      {stage.hasOpenAttempt && (
        <p className="notice">
          {t("Already paid? Do not pay again. Reload this page in a minute to see your receipt.")}
        </p>
      )}
      {resume && (
        <a className="button quiet" href={resume.url}>
          {t("Finish at {provider}", { provider: resume.provider })}
        </a>
      )}
      {providers.length === 0 ? (
        <p className="notice">{t("This shop has no way to take this payment yet. Please contact the shop.")}</p>
      ) : (
        <>
          <h2>{t("Choose how to pay")}</h2>
          <form action={pay} className="ways">
            <input type="hidden" name="payment" value={order.id} />
            <ProviderRows rows={providers.map((provider) => rowOf(t, provider, stage.lastUsed))} />
            {skipChoice && <SubmitOnLoad />}
          </form>
        </>
      )}
      {order.shopUrl && (
        <a className="small center" href={order.shopUrl}>
          {t("Cancel and return to {merchant}", { merchant })}
        </a>
      )}
      <BackLink t={t} order={order} className="small center" />
      {order.isTest && (
        <details>
          <summary>{t("Test amounts, mobiles and cards")}</summary>
          <div lang="en">
            <Lines rows={TEST_VALUE_ROWS} />
          </div>
        </details>
      )}
    </Frame>
  );
}
