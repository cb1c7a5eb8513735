import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { CopyButton, Id } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { Notice } from "@/components/ui/notice";
import { formatBoth } from "@/lib/calendar";
import { formatRupees, type Paisa, paisa } from "@/lib/money";
import { isPaid, type Payment } from "@/lib/schemas/payment";
import { humanize } from "@/lib/text";

/** What the merchant has to do or know about a payment. */
export function PaymentAlerts({ payment }: { payment: Payment }): ReactNode {
  const alerts = payment.attempts.flatMap((attempt) => {
    const { status, failure_code, needs_review } = attempt;
    const code = attempt.provider_reference ?? attempt.id;
    const left = paisa(attempt.amount - attempt.refunded_amount);
    if (attempt.provider_refunded === "partial" && attempt.refunded_amount === 0) {
      return [
        `The provider says that a part of ${code} was refunded, but not how much. Record it below as a refund that you paid back.`,
      ];
    }
    if (status === "duplicate" && left > 0)
      return [`The shopper paid twice. ${formatRupees(left)} (${code}) is money to give back.`];
    if (needs_review)
      return [`A week of checks brought no clear answer about ${code}. Look it up in the provider's portal.`];
    if (status !== "on_hold") return [];
    return failure_code === "AMOUNT_MISMATCH"
      ? [`The provider took another amount for ${code} than was asked. Settle it with the shopper before you deliver.`]
      : [`The provider has not settled ${code}, and may hold the money. Do not deliver yet; we keep asking.`];
  });
  if (payment.paid_late && payment.status === "succeeded")
    alerts.push(
      "The money was confirmed after this payment had failed, been canceled or run out of time. Deliver the order or give it back.",
    );
  if (payment.oversold && payment.status === "succeeded") alerts.push("By then its stock had gone to other shoppers.");
  return alerts.map((alert) => (
    <Notice key={alert} tone="warn">
      {alert}
    </Notice>
  ));
}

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
            ["Provider's fee", ifAny(payment.attempts.find(({ status }) => status === "succeeded")?.fee ?? paisa(0))],
            ["Refunded", ifAny(payment.refunded_amount)],
            ["Customer", customer?.name],
            ["Phone", customer?.phone],
            ["Email", customer?.email],
          ]}
        />
      </Card>
    </div>
  );
}
