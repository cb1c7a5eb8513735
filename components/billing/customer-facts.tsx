import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { asDialled } from "@/lib/phone";
import type { Customer } from "@/lib/schemas/customer";

/** `children` are what can be done to the customer. */
export function CustomerFacts({ customer, children }: { customer: Customer; children: ReactNode }): ReactNode {
  const t = useLanguage();
  const { id, group, reference, phone, email, locale } = customer;
  const call = phone && (
    <a href={`tel:${phone}`} className="link">
      {asDialled(phone)}
    </a>
  );
  return (
    <Card title={t("Details")}>
      <Facts
        rows={[
          [t("Group"), group],
          [t("Reference number"), reference],
          [t("Phone"), call],
          [t("Email"), email],
          [t("Messages"), locale && (locale === "ne" ? t("In Nepali") : t("In English"))],
          [t("ID"), <Id key="id" value={id} short />],
        ]}
      />
      <div className="flex flex-wrap items-start gap-2 empty:hidden">{children}</div>
    </Card>
  );
}
