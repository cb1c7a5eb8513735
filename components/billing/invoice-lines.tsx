import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { unpaidOf } from "@/lib/dues";
import { type Paisa, paisa } from "@/lib/money";
import type { Invoice, InvoiceLine } from "@/lib/schemas/invoice";

/** What an invoice asks for, down to what is left to pay. */
export function InvoiceLines({ invoice }: { invoice: Invoice }): ReactNode {
  const t = useLanguage();
  const { status, tax_amount, total_amount, late_fee, amount_forgiven, amount_paid, amount_due } = invoice;
  const plus = (amount: Paisa): string | false => amount > 0 && t.money(amount);
  const minus = (amount: Paisa): string | false => amount > 0 && `−${t.money(amount)}`;
  const notesOn = ({ quantity, amount, discount, vat_rate }: InvoiceLine): string =>
    [
      quantity > 1 && `${t.count(quantity)} × ${t.money(amount)}`,
      discount > 0 && t("{amount} off", { amount: t.money(discount) }),
      vat_rate > 0 && t("VAT {rate, number}%", { rate: vat_rate }),
    ]
      .filter(Boolean)
      .join(" · ");
  const sums: [label: string, value: string | false, isStrong?: boolean][] = [
    [t("VAT"), plus(tax_amount)],
    [t("Total"), t.money(total_amount), true],
    [t("Late fee"), invoice.late_fee_waived ? t("Waived") : plus(late_fee)],
    [t("Forgiven"), minus(amount_forgiven)],
    [t("Paid so far"), minus(amount_paid)],
    [t("Written off"), status === "uncollectible" && minus(unpaidOf(invoice))],
    [t("Due"), status !== "draft" && t.money(amount_due), true],
  ];
  return (
    <Card title={t("Items")} flush>
      <ul>
        {invoice.lines.map((line, index) => (
          <li key={index} className="flex justify-between gap-4 border-b px-4 py-2.5 tabular-nums">
            <div className="min-w-0">
              <p className="wrap-anywhere">{line.description}</p>
              <p className="text-xs text-muted">{notesOn(line)}</p>
            </div>
            <p className="whitespace-nowrap">{t.money(paisa(line.total_amount - line.tax_amount))}</p>
          </li>
        ))}
      </ul>
      <dl className="ml-auto flex flex-col gap-1.5 px-4 py-3 tabular-nums sm:w-72">
        {sums.map(
          ([label, value, isStrong]) =>
            value && (
              <div key={label} className={`flex justify-between gap-4 ${isStrong ? "font-semibold" : ""}`}>
                <dt className={isStrong ? undefined : "text-muted"}>{label}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      {invoice.memo && (
        <p className="border-t px-4 py-3 whitespace-pre-line text-muted wrap-anywhere">{invoice.memo}</p>
      )}
    </Card>
  );
}
