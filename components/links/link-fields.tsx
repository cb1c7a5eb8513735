import type { ReactNode } from "react";
import { CheckboxGroup, Field, SelectField } from "@/components/ui/field";
import { kathmanduDay } from "@/lib/dates";
import { type Paisa, toDecimalRupees } from "@/lib/money";
import { customerDetail, type PaymentLink } from "@/lib/schemas/link";
import { humanize } from "@/lib/text";
import { spellForTyping } from "@/lib/typed-day";

const VAT_CHOICES: [string, string][] = [
  ["none", "No VAT"],
  ["added", "Add 13% to the price"],
  ["included", "The price includes 13%"],
];

const rupees = (amount: Paisa | null | undefined): string => (amount ? toDecimalRupees(amount) : "");

export function LinkFields({ link }: { link?: PaymentLink }): ReactNode {
  const vat = link?.vat_included ? "included" : "added";
  return (
    <>
      <Field name="name" label="Product name" defaultValue={link?.name} autoComplete="off" required />
      <Field name="description" label="Description" defaultValue={link?.description ?? ""} />
      <div className="grid gap-4 sm:grid-cols-2">
        <Field
          name="amount"
          label="Price"
          inputMode="decimal"
          defaultValue={rupees(link?.amount)}
          help="In rupees. Leave empty to let the shopper type an amount."
        />
        <SelectField name="vat" label="VAT" options={VAT_CHOICES} defaultValue={link?.vat ? vat : "none"} />
        <Field
          name="min_amount"
          label="Smallest amount"
          inputMode="decimal"
          defaultValue={rupees(link?.min_amount)}
          help="Only without a price."
        />
        <Field
          name="max_amount"
          label="Largest amount"
          inputMode="decimal"
          defaultValue={rupees(link?.max_amount)}
          help="Only without a price."
        />
        <Field
          name="max_quantity"
          label="Most in one order"
          inputMode="numeric"
          defaultValue={link?.max_quantity ?? 1}
        />
        <Field
          name="stock"
          label="Stock"
          inputMode="numeric"
          defaultValue={link?.stock ?? ""}
          help="In all, those sold included. Empty for no limit."
        />
        <Field
          name="expires_at"
          label="Last day"
          placeholder="YYYY-MM-DD"
          defaultValue={link?.expires_at ? spellForTyping(kathmanduDay(link.expires_at)) : ""}
          help="In AD or BS, like 30 Poush 2083. Empty for none."
        />
      </div>
      <CheckboxGroup
        name="collect"
        label="Ask the shopper for"
        options={customerDetail.options.map((name) => [name, humanize(name)])}
        checked={link?.collect ?? ["name", "phone"]}
      />
    </>
  );
}
