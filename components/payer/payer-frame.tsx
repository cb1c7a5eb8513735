import type { ReactNode } from "react";
import { Frame } from "@/components/checkout/frame";
import type { Language } from "@/lib/language/language";
import type { PayerView } from "@/lib/payer";
import { PAYER_STYLES } from "@/lib/shopper-styles";

interface Props {
  t: Language;
  view: PayerView;
}

export function PayerFrame({ t, view, title, children }: Props & { title: string; children: ReactNode }): ReactNode {
  return (
    <Frame t={t} title={title} seller={view.seller} isTest={view.isTest}>
      {/* The path is the key to this page. With "no-referrer", a form would be posted from the origin "null". */}
      <meta name="referrer" content="strict-origin" />
      <style>{PAYER_STYLES}</style>
      {children}
    </Frame>
  );
}

/** What someone who is about to pay should know first. */
export function PayingNotice({ t, view }: Props): ReactNode {
  const merchant = view.seller.name;
  if (view.isPaying)
    return (
      <p className="notice no-print" role="status">
        {t(
          "A payment is waiting to be confirmed. If you have paid, there is no need to pay again: it will show here shortly.",
        )}
      </p>
    );
  return (
    !view.canPayOnline && (
      <p className="notice">
        {t("{merchant} is not taking payments online at the moment. Please pay at the office.", { merchant })}
      </p>
    )
  );
}
