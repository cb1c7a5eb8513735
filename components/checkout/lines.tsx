import type { ReactNode } from "react";
import type { Order } from "@/lib/checkout";
import type { Language } from "@/lib/language/language";
import { isVat } from "@/lib/link-price";
import type { Paisa } from "@/lib/money";
import { showDescription } from "@/lib/order-names";

/** A row with no value is left out. */
export function Lines({ rows, sum }: { rows: [string, string | null][]; sum?: [string, string] }): ReactNode {
  const shown = [...rows, ...(sum ? [sum] : [])].filter(([, value]) => value);
  if (shown.length === 0) return null;
  return (
    <dl className="lines">
      {shown.map((row) => (
        <div key={row.join()} className={row === sum ? "sum" : undefined}>
          <dt>{row[0]}</dt>
          <dd className={/^\S{24,}$/.test(row[1] ?? "") ? "long" : undefined}>{row[1]}</dd>
        </div>
      ))}
    </dl>
  );
}

/** What was bought, in a line. */
export function itemOf(t: Language, { description, variant }: Pick<Order, "description" | "variant">): string {
  return [showDescription(t, description), variant].filter(Boolean).join(" · ");
}

/** How a total is made up. A bare price needs no lines. */
export function AmountLines({ t, order: { amounts, deliveryOption } }: { t: Language; order: Order }): ReactNode {
  if (amounts.price === amounts.total && !deliveryOption) return null;
  const money = (amount: Paisa): string | null => (amount > 0 ? t.money(amount) : null);
  return (
    <Lines
      rows={[
        [t("Amount"), money(amounts.price)],
        [t("Service charge"), money(amounts.service)],
        [isVat(amounts) ? t("VAT 13%") : t("Tax"), money(amounts.tax)],
        deliveryOption
          ? [t("Delivery: {option}", { option: deliveryOption }), money(amounts.delivery) ?? t("Free")]
          : [t("Delivery"), money(amounts.delivery)],
      ]}
      sum={[t("Total"), t.money(amounts.total)]}
    />
  );
}
