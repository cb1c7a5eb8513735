import { Phone } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { asDialled } from "@/lib/phone";
import type { Payment } from "@/lib/schemas/payment";

/** Who pays and what they chose, for a payment that is not an order to send. An order's own card shows the same. */
export function CustomerCard({ payment }: { payment: Payment }): ReactNode {
  const t = useLanguage();
  const { customer, shipping_address, variant, delivery_option, custom_fields } = payment;
  const block = [customer?.name, customer?.phone && asDialled(customer.phone), shipping_address]
    .filter(Boolean)
    .join("\n");
  const choices: [string, string | null][] = [
    [t("Variant"), variant],
    [t("Delivery"), delivery_option],
    ...custom_fields.map(({ label, value }): [string, string] => [label, value]),
  ];
  const hasChoices = choices.some(([, value]) => value);
  if (!block && !hasChoices) return null;
  return (
    <Card title={t("Customer")}>
      {block && (
        <>
          <p className="whitespace-pre-line wrap-anywhere first-line:font-medium">{block}</p>
          <div className="flex flex-wrap gap-2">
            {customer?.phone && (
              <a href={`tel:${customer.phone}`} className={buttonClass()}>
                <Phone size={14} aria-hidden />
                {t("Call")}
              </a>
            )}
            <CopyButton value={block} isLabelled />
          </div>
        </>
      )}
      {hasChoices && <Facts rows={choices} />}
    </Card>
  );
}
