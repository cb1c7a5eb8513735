import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Field, SelectField, TextArea } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import type { Phrase } from "@/lib/language/language";

const EXPIRIES: [string, Phrase][] = [
  ["3600", "1 hour"],
  ["86400", "1 day"],
  ["604800", "1 week"],
  ["2592000", "30 days"],
];

export function PaymentForm({ action }: { action: FormAction }): ReactNode {
  const t = useLanguage();
  return (
    <Card>
      <ActionForm action={action} submit={t("Create payment")}>
        <Field
          name="amount"
          label={t("Amount")}
          help={t("In rupees, before any tax and charges.")}
          inputMode="decimal"
          placeholder="1,000"
          required
        />
        <Field name="description" label={t("Description")} help={t("The customer sees this.")} />
        <Disclosure label={t("Customer, tax, expiry and more")}>
          <div className="flex flex-col gap-4">
            <div className="grid gap-4 sm:grid-cols-3">
              <Field name="tax_amount" label={t("Tax")} inputMode="decimal" />
              <Field name="service_charge" label={t("Service charge")} inputMode="decimal" />
              <Field name="delivery_charge" label={t("Delivery charge")} inputMode="decimal" />
            </div>
            <div className="grid gap-4 sm:grid-cols-2">
              <Field name="reference" label={t("Order reference")} />
              <SelectField
                name="expires_in"
                label={t("Expires after")}
                options={EXPIRIES.map(([seconds, label]) => [seconds, t(label)])}
              />
            </div>
            <div className="grid gap-4 sm:grid-cols-3">
              <Field name="name" label={t("Customer name")} autoComplete="off" />
              <Field name="phone" label={t("Customer phone")} type="tel" autoComplete="off" />
              <Field name="email" label={t("Customer email")} inputMode="email" autoComplete="off" />
            </div>
            <TextArea
              name="shipping_address"
              label={t("Delivery address")}
              rows={2}
              help={t("With one, it is listed under Orders once it is paid.")}
            />
            <Field
              name="return_url"
              label={t("Return address")}
              inputMode="url"
              placeholder="https://"
              help={t("Where the shopper goes after paying. Without one, they see a receipt.")}
            />
          </div>
        </Disclosure>
      </ActionForm>
    </Card>
  );
}
