import type { ReactNode } from "react";
import type { Order, ProviderButton } from "@/lib/checkout";
import type { Language } from "@/lib/messages";
import { checkoutPath } from "@/lib/paths";
import { Frame } from "./frame";
import { SubmitOnLoad } from "./submit-on-load";

interface Props {
  t: Language;
  order: Order;
  provider: ProviderButton;
  action: string;
  fields: Record<string, string>;
}

/** A redirect cannot carry a signed form, so this page holds it. */
export function HandoffPage({ t, order, provider, action, fields }: Props): ReactNode {
  return (
    <Frame t={t} title={t.handoffTitle(provider.label)} seller={order.seller} isTest={order.isTest}>
      <h1>{t.handoffTitle(provider.label)}</h1>
      <p className="total">{t.money(order.amounts.total)}</p>
      <p className="muted">{t.handoffAdvice(provider.label)}</p>
      <form method="post" action={action}>
        {Object.entries(fields).map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <button type="submit" className="button" style={{ background: provider.color }}>
          {t.continueTo(provider.label)}
        </button>
        <SubmitOnLoad />
      </form>
      <a className="small center" href={checkoutPath(order.id)}>
        {t.chooseAnother}
      </a>
    </Frame>
  );
}
