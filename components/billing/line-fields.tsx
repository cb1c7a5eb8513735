"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Field } from "@/components/ui/field";
import { useComplaint } from "@/components/ui/form-parts";
import { Rows } from "@/components/ui/rows";
import type { Priced } from "@/lib/invoice-lines";
import { toDecimalRupees } from "@/lib/money";
import { type InvoiceLine, MAX_LINES } from "@/lib/schemas/invoice";

/** An invoice's lines, and what they come to so far. */
export function LineFields({ saved, priced }: { saved: InvoiceLine[] | undefined; priced: Priced | null }): ReactNode {
  const t = useLanguage();
  const complaint = useComplaint("lines", t("Items"));
  return (
    <>
      <Rows<Partial<InvoiceLine>>
        list="lines"
        max={MAX_LINES}
        title={t("Items")}
        help={t("Prices are in rupees, before VAT.")}
        add={t("Add an item")}
        saved={saved ?? [{}]}
      >
        {(prefix, line) => (
          <>
            <div className="col-span-full">
              <Field
                name={`${prefix}description`}
                label={t("Description")}
                defaultValue={line?.description}
                autoFocus={!line}
                required
              />
            </div>
            <div className="col-span-2">
              <Field
                name={`${prefix}amount`}
                label={t("Price")}
                inputMode="decimal"
                autoComplete="off"
                defaultValue={line?.amount === undefined ? undefined : toDecimalRupees(line.amount)}
                required
              />
            </div>
            <Field
              name={`${prefix}quantity`}
              label={t("Quantity")}
              inputMode="numeric"
              defaultValue={line?.quantity ?? 1}
            />
            <Field
              name={`${prefix}vat_rate`}
              label={t("VAT %")}
              inputMode="decimal"
              defaultValue={line?.vat_rate ?? 0}
            />
          </>
        )}
      </Rows>
      {complaint && <p className="text-xs font-medium text-bad">{complaint}</p>}
      <p
        aria-live="polite"
        className="flex flex-wrap items-baseline gap-x-3 border-b pb-4 tabular-nums noscript:hidden"
      >
        <span className="mr-auto font-semibold">{t("Total")}</span>
        {priced && priced.tax_amount > 0 && (
          <span className="text-muted">{t("with {amount} of VAT", { amount: t.money(priced.tax_amount) })}</span>
        )}
        <span className="text-lg font-semibold">{priced ? t.money(priced.total_amount) : t("Too large")}</span>
      </p>
    </>
  );
}
