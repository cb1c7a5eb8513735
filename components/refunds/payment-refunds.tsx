import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { StatusBadge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import type { FormAction } from "@/lib/form-state";
import type { Refund } from "@/lib/schemas/refund";
import type { RefundOffer } from "@/lib/story";
import { humanize } from "@/lib/text";
import { RefundForm } from "./refund-form";

function RefundRow({ refund }: { refund: Refund }): ReactNode {
  const t = useLanguage();
  const { id, status, failure_code } = refund;
  const notes = [
    refund.reason,
    refund.provider_reference,
    failure_code && humanize(failure_code),
    refund.failure_message,
  ];
  return (
    <div className="flex flex-col gap-2 border-b px-4 py-3 last:border-0">
      <p className="flex flex-wrap items-center gap-x-3 tabular-nums">
        <strong className="font-medium">{t.money(refund.amount)}</strong>
        <StatusBadge status={status} />
        <span className="text-muted">{t.dateTime(refund.created_at)}</span>
        <Id value={id} short />
      </p>
      <p className="text-muted wrap-anywhere empty:hidden">{notes.filter(Boolean).join(" · ")}</p>
      {failure_code === "REFUSED_BY_PROVIDER" && (
        <p>
          {t(
            "No money has gone back. Refund it in the provider's portal, or again here with “I will pay it back myself”.",
          )}
        </p>
      )}
      {status === "pending" && (
        <p>{t("We are waiting for the provider, and keep asking. Do not pay it back yourself meanwhile.")}</p>
      )}
    </div>
  );
}

interface Props {
  paymentId: string;
  isOnAccount: boolean;
  refunds: Refund[];
  refundable: RefundOffer[];
  action?: FormAction;
}

export function PaymentRefunds({ paymentId, isOnAccount, refunds, refundable, action }: Props): ReactNode {
  const t = useLanguage();
  if (refunds.length === 0 && (!action || refundable.length === 0)) return null;
  return (
    <Card title={t("Refunds")} flush>
      {refunds.map((refund) => (
        <RefundRow key={refund.id} refund={refund} />
      ))}
      {action &&
        refundable.map((part) => (
          <RefundForm
            key={part.attemptId}
            paymentId={paymentId}
            isOnAccount={isOnAccount}
            offer={part}
            action={action}
          />
        ))}
    </Card>
  );
}
