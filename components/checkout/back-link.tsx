import type { ReactNode } from "react";
import type { Order } from "@/lib/checkout";
import type { Language } from "@/lib/language/language";

/** Leads back to the payer's page that a payment came from, if it came from one. */
export function BackLink({
  t,
  order: { origin },
  className,
}: {
  t: Language;
  order: Order;
  className: string;
}): ReactNode {
  return (
    origin && (
      <a className={className} href={origin.url}>
        {origin.page === "invoice" ? t("Back to the payment request") : t("Back to your account")}
      </a>
    )
  );
}
