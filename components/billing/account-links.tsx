import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import type { Invoice } from "@/lib/schemas/invoice";
import type { Payment } from "@/lib/schemas/payment";
import { InvoiceStatusBadge } from "./invoice-status";

interface Props {
  payment: Payment;
  invoices: Invoice[];
  basePath: string;
}

/** From a payment to its customer and its invoices. */
export function AccountLinks({ payment: { customer_id, customer }, invoices, basePath }: Props): ReactNode {
  const t = useLanguage();
  if (!customer_id) return null;
  const name = (
    <Link href={`${basePath}/customers/${customer_id}`} className="link">
      {customer?.name ?? customer_id}
    </Link>
  );
  const numbers = invoices.map((invoice) => (
    <p key={invoice.id} className="flex min-h-6 flex-wrap items-center gap-x-2">
      <Link href={`${basePath}/invoices/${invoice.id}`} className="link">
        {invoice.number}
      </Link>
      <InvoiceStatusBadge invoice={invoice} />
    </p>
  ));
  return (
    <Card title={t("Billing")}>
      <Facts
        rows={[
          [t("Customer"), name],
          [t("Invoice"), numbers.length > 0 && numbers],
        ]}
      />
    </Card>
  );
}
