import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Field, SelectField } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";

const LIVES: [string, string][] = [
  ["3600", "1 hour"],
  ["86400", "1 day"],
  ["604800", "1 week"],
  ["2592000", "30 days"],
];

export function PaymentForm({ action }: { action: FormAction }): ReactNode {
  return (
    <Card>
      <ActionForm action={action} submit="Create payment">
        <Field
          name="amount"
          label="Amount"
          help="In rupees, before tax and charges. Everything else is optional."
          inputMode="decimal"
          placeholder="1,000"
          required
        />
        <div className="grid gap-4 sm:grid-cols-3">
          <Field name="tax_amount" label="Tax" inputMode="decimal" />
          <Field name="service_charge" label="Service charge" inputMode="decimal" />
          <Field name="delivery_charge" label="Delivery charge" inputMode="decimal" />
        </div>
        <Field name="description" label="Description" help="The shopper sees this." />
        <div className="grid gap-4 sm:grid-cols-2">
          <Field name="reference" label="Order reference" />
          <SelectField name="expires_in" label="Expires after" options={LIVES} />
        </div>
        <div className="grid gap-4 sm:grid-cols-3">
          <Field name="name" label="Customer name" autoComplete="off" />
          <Field name="phone" label="Customer phone" type="tel" autoComplete="off" />
          <Field name="email" label="Customer email" inputMode="email" autoComplete="off" />
        </div>
        <Field
          name="return_url"
          label="Return address"
          inputMode="url"
          placeholder="https://"
          help="Where the shopper goes after paying. Without one, they see a receipt."
        />
      </ActionForm>
    </Card>
  );
}
