import type { ReactNode } from "react";
import { Lines } from "@/components/checkout/lines";
import type { Language } from "@/lib/language/language";
import { type Paisa, paisa } from "@/lib/money";
import type { PayerInvoice } from "@/lib/payer";

/** An invoice's lines, and how they come to what is due. */
export function InvoiceAmounts({ t, invoice }: { t: Language; invoice: PayerInvoice }): ReactNode {
  const { lines, status, total_amount, late_fee, amount_forgiven, amount_paid, amount_due } = invoice;
  const plus = (amount: Paisa): string | null => (amount > 0 ? t.money(amount) : null);
  const minus = (amount: Paisa): string | null => (amount > 0 ? `− ${t.money(amount)}` : null);
  const sumOf = (some: typeof lines, part: "discount" | "tax_amount"): Paisa =>
    paisa(some.reduce((sum, line) => sum + line[part], 0));
  const vatRows = [...Map.groupBy(lines, ({ vat_rate }) => vat_rate)].map(([rate, some]): [string, string | null] => [
    t("VAT {rate}%", { rate: t.count(rate) }),
    plus(sumOf(some, "tax_amount")),
  ]);
  const parts: [string, string | null][] = [
    [t("Discount"), minus(sumOf(lines, "discount"))],
    ...vatRows,
    [t("Late fee"), plus(late_fee)],
  ];
  const total: [string, string] = [t("Total"), t.money(paisa(total_amount + late_fee))];
  const settled: [string, string | null][] = [
    [t("Refunded, and not owed"), minus(amount_forgiven)],
    [t("Paid so far"), status === "paid" ? null : minus(amount_paid)],
  ];
  const isPartSettled = settled.some(([, value]) => value);
  return (
    <>
      <ul className="lines items">
        {lines.map(({ description, amount, quantity }, index) => (
          <li key={index} className="split">
            <span>
              {description}
              {quantity > 1 && <small>{`${t.count(quantity)} × ${t.money(amount)}`}</small>}
            </span>
            <span className="figure">{t.money(paisa(amount * quantity))}</span>
          </li>
        ))}
      </ul>
      {isPartSettled ? (
        <Lines
          rows={[...parts, total, ...settled]}
          sum={status === "open" ? [t("Left to pay"), t.money(amount_due)] : [t("Paid"), t.money(amount_paid)]}
        />
      ) : (
        <Lines rows={parts} sum={total} />
      )}
    </>
  );
}
