import type { ReactNode } from "react";
import { paidWith } from "@/components/checkout/wording";
import { kathmanduDay } from "@/lib/dates";
import type { Language, Phrase } from "@/lib/language/language";
import { checkoutPath } from "@/lib/paths";
import type { PayerReceipt } from "@/lib/payer";

const REVERSALS: Record<NonNullable<PayerReceipt["reversal"]>, Phrase> = {
  canceled: "Canceled",
  refunded: "Refunded",
  partly_refunded: "Partially refunded",
};

export function ReceiptRow({ t, receipt }: { t: Language; receipt: PayerReceipt }): ReactNode {
  const { id, paidAt, amount, reversal } = receipt;
  return (
    <li className="split">
      <span>
        <a href={checkoutPath(id)}>{t("Receipt of {day}", { day: t.day(kathmanduDay(paidAt)) })}</a>
        <small>{paidWith(t, receipt)}</small>
      </span>
      <span className="figure">
        {reversal === "canceled" ? <s>{t.money(amount)}</s> : t.money(amount)}
        {reversal && <small>{t(REVERSALS[reversal])}</small>}
      </span>
    </li>
  );
}
