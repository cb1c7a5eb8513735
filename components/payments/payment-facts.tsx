import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { CopyButton, Id } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { formatBoth } from "@/lib/calendar";
import { formatRupees, type Paisa } from "@/lib/money";
import { isPaid, type Payment } from "@/lib/schemas/payment";
import { humanize } from "@/lib/text";

export function PaymentFacts({
  payment,
  providers,
}: {
  payment: Payment;
  providers: Record<string, string>;
}): ReactNode {
  const ifAny = (amount: Paisa): string | null => (amount > 0 ? formatRupees(amount) : null);
  const { customer, checkout_url } = payment;
  return (
    <div className="grid gap-4 lg:grid-cols-[3fr_2fr]">
      <Card title="Details">
        <Facts
          rows={[
            ["ID", <Id key="id" value={payment.id} />],
            [
              isPaid(payment.status) ? "Receipt" : "Checkout",
              <span key="url" className="inline-flex items-center gap-1">
                <a href={checkout_url} className="link text-xs break-all">
                  {checkout_url}
                </a>
                <CopyButton value={checkout_url} label="Copy the address" />
              </span>,
            ],
            ["Order", payment.reference],
            ["Provider", payment.provider && providers[payment.provider]],
            ["Provider's code", payment.provider_reference && <Id key="code" value={payment.provider_reference} />],
            ["Failure", payment.failure_code && humanize(payment.failure_code)],
            ["Created", formatBoth(payment.created_at)],
            payment.paid_at ? ["Paid", formatBoth(payment.paid_at)] : ["Expires", formatBoth(payment.expires_at)],
            ["Return address", payment.return_url],
            ...Object.entries(payment.metadata).map(([key, value]): [string, string] => [
              `metadata.${key}`,
              String(value),
            ]),
          ]}
        />
      </Card>
      <Card title="Amount and customer">
        <Facts
          rows={[
            ["Quantity", payment.quantity],
            [payment.quantity ? "Subtotal" : "Price", formatRupees(payment.amount)],
            ["Tax", ifAny(payment.tax_amount)],
            ["Service", ifAny(payment.service_charge)],
            ["Delivery", ifAny(payment.delivery_charge)],
            ["Total", <strong key="total">{formatRupees(payment.total_amount)}</strong>],
            ["Customer", customer?.name],
            ["Phone", customer?.phone],
            ["Email", customer?.email],
          ]}
        />
      </Card>
    </div>
  );
}
