import type { ReactNode } from "react";
import type { Notice, Order, Stage } from "@/lib/checkout";
import type { Language } from "@/lib/messages";
import { TEST_VALUE_ROWS } from "@/lib/test-values";
import { Frame } from "./frame";
import { AmountLines, Lines } from "./lines";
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
  const { failureCode, resume } = stage;
  // When the chosen provider has just failed to start, the others are offered after all.
  const skipChoice = stage.skipChoice && !notice;
  const providers = skipChoice ? stage.providers.slice(0, 1) : stage.providers;
  return (
    <Frame t={t} title={t.pay(order.seller.name)} seller={order.seller} isTest={order.isTest}>
      <div>
        <h1 className="hidden">{t.pay(order.seller.name)}</h1>
        <p className="total">{t.money(order.amounts.total)}</p>
        {order.description && <p className="muted">{order.description}</p>}
      </div>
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
      {resume && (
        <a className="button quiet" href={resume.url}>
          {t.resume(resume.provider)}
        </a>
      )}
      {providers.length === 0 && <p className="notice">{t.noProviders}</p>}

      <form action={pay} className="stack">
        <input type="hidden" name="payment" value={order.id} />
        {providers.map((provider) => (
          <PayButton key={provider.name} provider={provider}>
            {t.payWith(provider.label)}
          </PayButton>
        ))}
        {skipChoice && <SubmitOnLoad />}
      </form>
      {order.shopUrl && (
        <a className="small center" href={order.shopUrl}>
          {t.cancel(order.seller.name)}
        </a>
      )}
      {order.isTest && (
        <details>
          <summary>{t.testValues}</summary>
          <div lang="en">
            <Lines rows={TEST_VALUE_ROWS} />
          </div>
        </details>
      )}
    </Frame>
  );
}
