import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { Payment } from "@/lib/schemas/payment";

export function RecordedNotice({ payment, basePath }: { payment: Payment | null; basePath: string }): ReactNode {
  const t = useLanguage();
  if (!payment) return null;
  return (
    <Notice tone="good">
      <p className="flex flex-wrap items-center gap-x-4">
        <span className="mr-auto">
          {t("{amount} was recorded for {name}.", {
            amount: t.money(payment.total_amount),
            name: payment.customer?.name ?? "",
          })}
        </span>
        <span className="flex gap-x-4">
          <a href={payment.checkout_url} className="py-0.5 font-medium underline">
            {t("Receipt")}
          </a>
          <Link href={`${basePath}/payments/${payment.id}`} className="py-0.5 font-medium underline">
            {t("See the payment")}
          </Link>
        </span>
      </p>
    </Notice>
  );
}
