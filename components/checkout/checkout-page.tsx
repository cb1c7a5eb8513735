import type { ReactNode } from "react";
import type { Notice, Order, Stage } from "@/lib/checkout";
import type { Language } from "@/lib/messages";
import { Frame } from "./frame";
import { AmountLines } from "./lines";
import { PayButton } from "./pay-button";
import { SubmitOnLoad } from "./submit-on-load";

interface Props {
  t: Language;
  order: Order;
  stage: Stage & { name: "open" };
  notice: Notice | undefined;
  pay: (form: FormData) => Promise<void>;
}

export function CheckoutPage({ t, order, stage, notice, pay }: Props): ReactNode {
  const { failureCode, providers } = stage;
  return (
    <Frame t={t} title={t.pay(order.merchantName)} isTest={order.isTest}>
      <div>
        <h1>{t.pay(order.merchantName)}</h1>
        {order.description && <p className="muted">{order.description}</p>}
      </div>
      <p className="total">{t.money(order.amounts.total)}</p>
      <AmountLines t={t} amounts={order.amounts} />

      {notice && (
        <p className="notice bad" role="alert">
          {t.notices[notice]}
        </p>
      )}
      {failureCode && !notice && (
        <p className="notice bad" role="alert">
          {t.failed} {t.failures[failureCode]} {t.tryAgain}
        </p>
      )}
      {stage.hasOpenAttempt && <p className="notice">{t.alreadyPaid}</p>}
      {providers.length === 0 && <p className="notice">{t.noProviders}</p>}

      <form action={pay} className="stack">
        <input type="hidden" name="payment" value={order.id} />
        {providers.map((provider) => (
          <PayButton key={provider.name} provider={provider}>
            {t.payWith(provider.label)}
          </PayButton>
        ))}
        {stage.skipChoice && !notice && <SubmitOnLoad />}
      </form>
      {order.shopUrl && (
        <a className="small center" href={order.shopUrl}>
          {t.cancel(order.merchantName)}
        </a>
      )}
    </Frame>
  );
}
