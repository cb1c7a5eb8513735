import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { StatusBadge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox, Field } from "@/components/ui/field";
import { formatDateTime } from "@/lib/dates";
import type { FormAction } from "@/lib/form-state";
import { formatRupees, toDecimalRupees } from "@/lib/money";
import type { Refund, Refundable } from "@/lib/schemas/refund";
import { humanize } from "@/lib/text";

function RefundRow({ refund }: { refund: Refund }): ReactNode {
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
        <strong className="font-medium">{formatRupees(refund.amount)}</strong>
        <StatusBadge status={status} />
        <span className="text-muted">{formatDateTime(refund.created_at)}</span>
        <Id value={id} short />
      </p>
      <p className="text-muted wrap-anywhere empty:hidden">{notes.filter(Boolean).join(" · ")}</p>
      {failure_code === "REFUSED_BY_PROVIDER" && (
        <p>
          No money has gone back. Refund it in the provider's portal, or again here with "I will pay it back myself".
        </p>
      )}
      {status === "pending" && (
        <p>We are waiting for the provider, and keep asking. Do not pay it back yourself meanwhile.</p>
      )}
    </div>
  );
}

function RefundForm({
  paymentId,
  part,
  action,
}: {
  paymentId: string;
  part: Refundable;
  action: FormAction;
}): ReactNode {
  return (
    <div className="border-b px-4 py-3 last:border-0">
      <Disclosure label={part.title}>
        <ActionForm
          key={part.left}
          action={action}
          values={{ id: paymentId, attempt_id: part.attemptId, expectedLeft: String(part.left) }}
          submit="Refund"
          look="danger"
        >
          {part.warning && <p className="font-medium text-warn">{part.warning}</p>}
          <Field
            name="amount"
            label="Refund amount"
            inputMode="decimal"
            defaultValue={toDecimalRupees(part.left)}
            help={`Up to ${formatRupees(part.left)}.`}
            required
          />
          <Field name="reason" label="Reason" />
          <p className="text-muted">{part.how}</p>
          {part.canGoByApi && <Checkbox name="manual" label="I will pay it back myself" />}
        </ActionForm>
      </Disclosure>
    </div>
  );
}

interface Props {
  paymentId: string;
  refunds: Refund[];
  refundable: Refundable[];
  action?: FormAction;
}

export function PaymentRefunds({ paymentId, refunds, refundable, action }: Props): ReactNode {
  if (refunds.length === 0 && (!action || refundable.length === 0)) return null;
  return (
    <Card title="Refunds" flush>
      {refunds.map((refund) => (
        <RefundRow key={refund.id} refund={refund} />
      ))}
      {action &&
        refundable.map((part) => <RefundForm key={part.attemptId} paymentId={paymentId} part={part} action={action} />)}
    </Card>
  );
}
