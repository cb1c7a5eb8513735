import type { ReactNode } from "react";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Field } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import { formatRupees, toDecimalRupees } from "@/lib/money";
import { REVIEW_WORDING } from "@/lib/review-wording";
import type { Payment } from "@/lib/schemas/payment";
import type { Refundable } from "@/lib/schemas/refund";
import type { ReviewItem } from "@/lib/schemas/review";

/** Each group is missing for a member whose role does not allow it. */
export interface ReviewActions {
  decide?: Record<"accept" | "resolve" | "markReviewed", FormAction>;
  refund?: Record<"create" | "record" | "complete" | "cancel", FormAction>;
}

interface Props {
  payment: Payment;
  refundable: Refundable[];
  providers: Record<string, string>;
  actions: ReviewActions;
}

type ItemProps = Props & { item: ReviewItem };

function GiveBack({ item, payment, refundable, actions }: ItemProps): ReactNode {
  const offer = refundable.find(({ attemptId }) => attemptId === item.attemptId);
  if (!offer || !actions.refund) return null;
  const values = {
    id: payment.id,
    attempt_id: offer.attemptId,
    amount: toDecimalRupees(item.amount),
    expectedLeft: String(offer.left),
    reason: item.reason === "paid_twice" ? "Paid twice" : "Paid another amount",
  };
  return (
    <ConfirmButton
      action={actions.refund.create}
      values={values}
      label="Give it back"
      look={item.reason === "paid_twice" ? "primary" : "plain"}
      question={`Give ${formatRupees(item.amount)} back to the shopper?`}
    >
      {offer.how}
    </ConfirmButton>
  );
}

function EndRefund({ item, actions: { refund } }: ItemProps): ReactNode {
  if (!refund) return null;
  const values = { id: item.refundId ?? "" };
  const isOwed = item.reason !== "refund_not_owed";
  return (
    <>
      <ActionForm
        action={refund.complete}
        values={values}
        submit="Record as paid back"
        look={isOwed ? "primary" : "plain"}
      >
        <Field name="provider_reference" label="Transfer reference" autoComplete="off" required />
      </ActionForm>
      <ConfirmButton
        action={refund.cancel}
        values={values}
        label="Cancel this refund"
        look={isOwed ? "plain" : "primary"}
        question="Cancel this refund?"
      >
        Do this only if the money has not gone back to the shopper.
      </ConfirmButton>
    </>
  );
}

function RecordPart({ item, payment, actions: { refund, decide } }: ItemProps): ReactNode {
  return (
    <>
      {refund && (
        <ActionForm
          action={refund.record}
          values={{ id: payment.id, attempt_id: item.attemptId ?? "" }}
          submit="Record the refund"
        >
          <Field name="amount" label="Amount refunded" inputMode="decimal" required />
          <Field name="provider_reference" label="Its reference, if it has one" autoComplete="off" />
        </ActionForm>
      )}
      {decide &&
        item.matches?.map(({ id, amount }) => (
          <ConfirmButton
            key={id}
            action={decide.markReviewed}
            values={{ id: payment.id, refund_id: id }}
            label={`It is the ${formatRupees(amount)} already recorded`}
            question="Did the shopper get that money only once?"
          >
            Nothing is added to the ledger.
          </ConfirmButton>
        ))}
    </>
  );
}

function Resolve({ item, payment, actions: { decide } }: ItemProps): ReactNode {
  if (!decide) return null;
  const values = { id: payment.id, attempt_id: item.attemptId ?? "" };
  const amount = formatRupees(item.amount);
  return (
    <>
      <ConfirmButton
        action={decide.resolve}
        values={{ ...values, outcome: "paid" }}
        label="Mark as paid"
        question={`Is ${amount} in your account?`}
      >
        It goes into the ledger on your word, and counts as paid. Go by your own statement, never by a shopper's
        screenshot.
      </ConfirmButton>
      <ConfirmButton
        action={decide.resolve}
        values={{ ...values, outcome: "not_paid" }}
        label="Mark as not paid"
        question={`Did ${amount} never arrive?`}
      >
        This attempt ends as failed. If the provider later says that it was paid, the money is still recorded.
      </ConfirmButton>
    </>
  );
}

/** What ends an item. */
function Controls(props: ItemProps): ReactNode {
  const { item, payment, actions } = props;
  const values = { id: payment.id, attempt_id: item.attemptId ?? "" };
  switch (item.reason) {
    case "partial_refund":
      return <RecordPart {...props} />;
    case "amount_mismatch":
      return (
        <>
          {actions.decide && (
            <ConfirmButton
              action={actions.decide.accept}
              values={values}
              label="Accept it"
              look="primary"
              question={`Take ${formatRupees(item.amount)} as payment in full?`}
            >
              You asked for {formatRupees(payment.total_amount)}. The payment succeeds, and neither side owes the
              difference.
            </ConfirmButton>
          )}
          <GiveBack {...props} />
        </>
      );
    case "paid_twice":
      return <GiveBack {...props} />;
    case "refund_not_owed":
    case "refund_stalled":
    case "refund_to_pay":
      return <EndRefund {...props} />;
    case "held_by_provider":
    case "no_answer":
      return <Resolve {...props} />;
    case "reversed":
    case "refunded_twice":
    case "corrected":
    case "provider_disagrees":
    case "paid_again":
    case "oversold":
    case "paid_late":
      return (
        actions.decide && (
          <ActionButton action={actions.decide.markReviewed} values={{ id: payment.id }} label="Mark as dealt with" />
        )
      );
  }
}

/** Each thing about a payment that needs a person, with what ends it. */
export function PaymentReview({ items, ...props }: Props & { items: ReviewItem[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <section aria-label="Needs attention" className="min-w-0 rounded-lg border border-warn bg-surface">
      {items.map((item) => {
        const { label, says, advice } = REVIEW_WORDING[item.reason];
        return (
          <div
            key={`${item.reason} ${item.attemptId} ${item.refundId}`}
            className="flex flex-col gap-3 border-b p-4 last:border-0"
          >
            <div>
              <p className="font-medium tabular-nums">
                <Badge tone="warn">{label}</Badge>{" "}
                {says(formatRupees(item.amount), props.providers[item.provider] ?? "The provider")}
              </p>
              <p className="mt-1 text-muted">{advice}</p>
            </div>
            <div className="flex flex-wrap items-end gap-2 empty:hidden">
              <Controls item={item} {...props} />
            </div>
          </div>
        );
      })}
      {!props.actions.refund && <p className="p-4 text-muted">An owner or an admin can settle this.</p>}
    </section>
  );
}
