import type { ReactNode } from "react";
import type { Order, ProviderButton } from "@/lib/checkout";
import type { Language } from "@/lib/language/language";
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
  const named = { provider: provider.label };
  const title = t("Taking you to {provider}", named);
  return (
    <Frame t={t} title={title} seller={order.seller} isTest={order.isTest}>
      <h1>{title}</h1>
      <p className="total">{t.money(order.amounts.total)}</p>
      <p className="muted">{t("You will sign in and confirm the payment on {provider}'s own page.", named)}</p>
      <form method="post" action={action}>
        {Object.entries(fields).map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <button type="submit" className="button" style={{ background: provider.color }}>
          {t("Continue to {provider}", named)}
        </button>
        <SubmitOnLoad />
      </form>
      <a className="small center" href={checkoutPath(order.id)}>
        {t("Choose another way to pay")}
      </a>
    </Frame>
  );
}
