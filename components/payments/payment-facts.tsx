import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { CopyButton, Id } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { isVat } from "@/lib/link-price";
import type { Paisa } from "@/lib/money";
import { isRecorded } from "@/lib/recorded-methods";
import { isPaid, type Payment } from "@/lib/schemas/payment";
import type { Cashier } from "@/lib/story";

/** What a seller or a customer may ask about a payment. */
export function PaymentFacts({
  payment,
  cashier,
  providers,
}: {
  payment: Payment;
  cashier: Cashier | null;
  providers: Record<string, string>;
}): ReactNode {
  const t = useLanguage();
  const ifAny = (amount: Paisa): string | null => (amount > 0 ? t.money(amount) : null);
  const { checkout_url, provider, provider_reference, paid_at } = payment;
  const receipt = (
    <span className="inline-flex items-center gap-1">
      <a href={checkout_url} className="link">
        {t("Receipt")}
      </a>
      <CopyButton value={checkout_url} label={t("Copy the link")} />
    </span>
  );
  return (
    <Card title={t("Summary")} aside={isPaid(payment.status) && receipt}>
      <Facts
        rows={[
          [t("Quantity"), payment.quantity && t.count(payment.quantity)],
          [t("Subtotal"), payment.amount !== payment.total_amount && t.money(payment.amount)],
          [
            isVat({ price: payment.amount, service: payment.service_charge, tax: payment.tax_amount })
              ? t("VAT 13%")
              : t("Tax"),
            ifAny(payment.tax_amount),
          ],
          [t("Service charge"), ifAny(payment.service_charge)],
          [t("Delivery"), ifAny(payment.delivery_charge)],
          [t("Total"), <strong key="total">{t.money(payment.total_amount)}</strong>],
          [t("Reference"), payment.reference],
          [t("Email"), payment.customer?.email],
          [t("Cashier"), cashier && (cashier.email ?? t("A former member"))],
          [isRecorded(provider) ? t("Paid by") : t("Provider"), provider && providers[provider]],
          [
            isRecorded(provider) ? t("Voucher or cheque number") : t("Provider's code"),
            provider_reference && <Id key="code" value={provider_reference} />,
          ],
          paid_at ? [t("Paid on"), t.bothCalendars(paid_at)] : [t("Expires"), t.bothCalendars(payment.expires_at)],
        ]}
      />
    </Card>
  );
}

/** What a developer may ask. */
export function TechnicalFacts({ payment }: { payment: Payment }): ReactNode {
  const t = useLanguage();
  const metadata = Object.entries(payment.metadata).filter(
    ([key, value]) => key !== "address" || value !== payment.shipping_address,
  );
  return (
    <Card>
      <Facts
        rows={[
          [t("ID"), <Id key="id" value={payment.id} />],
          [t("Created"), t.bothCalendars(payment.created_at)],
          ["failure_code", payment.failure_code],
          ["checkout_url", <Id key="url" value={payment.checkout_url} />],
          ["return_url", payment.return_url],
          ...metadata.map(([key, value]): [string, string] => [`metadata.${key}`, String(value)]),
        ]}
      />
    </Card>
  );
}
