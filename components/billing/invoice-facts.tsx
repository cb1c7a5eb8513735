import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Disclosure } from "@/components/ui/disclosure";
import { Facts } from "@/components/ui/facts";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { kathmanduDay } from "@/lib/dates";
import { otherCalendar } from "@/lib/day-wording";
import type { FormAction } from "@/lib/form-state";
import { formatMonth } from "@/lib/months";
import type { Customer } from "@/lib/schemas/customer";
import type { Invoice } from "@/lib/schemas/invoice";
import { describeLateFee } from "./late-fee-wording";

interface Props {
  invoice: Invoice;
  customer: Customer;
  basePath: string;
  setTaxNumber: FormAction | undefined;
}

export function InvoiceFacts({ invoice, customer, basePath, setTaxNumber }: Props): ReactNode {
  const t = useLanguage();
  const { id, billing_month, due_date, issued_at, paid_at, service_start, service_end, late_fee_rule } = invoice;
  const provisional = invoice.provisional && <Badge tone="warn">{t("Provisional")}</Badge>;
  const inBoth = (day: string, mark?: ReactNode): ReactNode => (
    <>
      {t.day(day)} {mark}
      <span className="block text-xs text-muted">{otherCalendar(t, day)}</span>
    </>
  );
  const period = service_start && service_end && (
    <>
      {t("{from} to {to}", { from: t.day(service_start), to: t.day(service_end) })} {provisional}
    </>
  );
  const name = (
    <Link href={`${basePath}/customers/${customer.id}`} className="link">
      {customer.name}
    </Link>
  );
  return (
    <Card title={t("Details")}>
      <Facts
        rows={[
          [t("Customer"), name],
          [t("Month"), billing_month && formatMonth(billing_month, t.locale)],
          [t("Period"), period],
          [t("Issued on"), issued_at && inBoth(kathmanduDay(issued_at))],
          [t("Due date"), due_date && inBoth(due_date, provisional)],
          [t("Paid on"), paid_at && inBoth(kathmanduDay(paid_at))],
          [t("Late fee"), late_fee_rule && describeLateFee(t, late_fee_rule)],
          [t("Tax invoice number"), invoice.tax_invoice_number],
          [t("ID"), <Id key="id" value={id} short />],
        ]}
      />
      {provisional && (
        <p className="text-xs text-muted">
          {t("The months of this BS year are not yet fixed, so a date may be off by a day or two.")}
        </p>
      )}
      {setTaxNumber && (
        <Disclosure label={t("Note your tax invoice's number")}>
          <ActionForm action={setTaxNumber} values={{ id }} submit={t("Save")} look="plain">
            <Field
              name="tax_invoice_number"
              label={t("Tax invoice number")}
              help={t("This is a payment request, and not a tax invoice.")}
              defaultValue={invoice.tax_invoice_number ?? undefined}
              autoComplete="off"
            />
          </ActionForm>
        </Disclosure>
      )}
    </Card>
  );
}
