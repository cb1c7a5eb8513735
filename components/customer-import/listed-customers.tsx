"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { discountOf } from "@/components/subscriptions/wording";
import type { ListedCustomer } from "@/lib/customer-import";
import type { ListField } from "@/lib/customer-list";
import type { Language } from "@/lib/language/language";
import { asDialled } from "@/lib/phone";
import { FIELD_LABELS } from "./field-labels";

/** By field, in the order in which they are shown. */
function textsOf(t: Language, customer: ListedCustomer): [ListField, string | null][] {
  const { name, reference, group, phone, email, plan, discount, opening_due } = customer;
  return [
    ["name", name],
    ["reference", reference],
    ["group", group],
    ["phone", phone && asDialled(phone)],
    ["email", email],
    ["plan", plan],
    ["discount", discount && discountOf(t, discount)],
    ["opening_due", opening_due && t.money(opening_due)],
  ];
}

/** The rows as they were read. Like the sheet, it scrolls sideways on a phone. */
export function ListedCustomers({ customers }: { customers: ListedCustomer[] }): ReactNode {
  const t = useLanguage();
  const rows = customers.map((customer) => ({ row: customer.row, texts: new Map(textsOf(t, customer)) }));
  const fields = [...(rows[0]?.texts.keys() ?? [])].filter((field) => rows.some(({ texts }) => texts.get(field)));
  const cell = (field: ListField): string =>
    `max-w-64 truncate px-3 py-2 last:pr-4 ${field === "discount" || field === "opening_due" ? "text-right" : "text-left"}`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
    <section tabIndex={0} aria-label={t("Customers as read")} className="overflow-x-auto -outline-offset-2">
      <table className="w-full tabular-nums">
        <thead className="text-xs text-muted">
          <tr>
            <th scope="col" className="py-2 pl-4 text-left font-medium">
              {t("Row")}
            </th>
            {fields.map((field) => (
              <th key={field} scope="col" className={`font-medium ${cell(field)}`}>
                {t(FIELD_LABELS[field])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ row, texts }) => (
            <tr key={row} className="border-t">
              <td className="pl-4 text-muted">{t.count(row)}</td>
              {fields.map((field) => (
                <td key={field} className={cell(field)}>
                  {texts.get(field)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
