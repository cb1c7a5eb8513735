"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { howItGoesBack } from "@/components/refunds/how-it-goes-back";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ActionForm, type Question } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Field } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import type { Language } from "@/lib/language/language";
import { toDecimalRupees } from "@/lib/money";
import { REVIEW_WORDING } from "@/lib/review-wording";
import type { Payment } from "@/lib/schemas/payment";
import type { ReviewItem } from "@/lib/schemas/review";
import type { RefundOffer } from "@/lib/story";

/** Each group is missing for a member whose role does not allow it. */
export interface ReviewActions {
  decide?: Record<"accept" | "resolve" | "markReviewed", FormAction>;
  refund?: Record<"create" | "record" | "complete" | "cancel", FormAction>;
}

interface Props {
  payment: Payment;
  refundable: RefundOffer[];
  providers: Record<string, string>;
  actions: ReviewActions;
}

type ItemProps = Props & { item: ReviewItem };

function recording(t: Language, question: string): () => Question {
  return () => ({
    question,
    explanation: t("It goes into the ledger on your word, and cannot be undone."),
    confirm: t("Yes, record it"),
  });
}

function GiveBack({ item, payment, refundable, actions }: ItemProps): ReactNode {
  const t = useLanguage();
  const offer = refundable.find(({ attemptId }) => attemptId === item.attemptId);
  if (!offer || !actions.refund) return null;
  const values = {
    id: payment.id,
    attempt_id: offer.attemptId,
    amount: toDecimalRupees(item.amount),
    expectedLeft: String(offer.left),
    reason: item.reason === "paid_twice" ? t("Paid twice") : t("Paid another amount"),
  };
  return (
    <ConfirmButton
      action={actions.refund.create}
      values={values}
      label={t("Give it back")}
      look={item.reason === "paid_twice" ? "primary" : "plain"}
      question={t("Give {amount} back to the shopper?", { amount: t.money(item.amount) })}
    >
      {howItGoesBack(t, offer, item.amount)}
    </ConfirmButton>
  );
}

function EndRefund({ item, actions: { refund } }: ItemProps): ReactNode {
  const t = useLanguage();
  if (!refund) return null;
  const values = { id: item.refundId ?? "" };
  const isOwed = item.reason !== "refund_not_owed";
  return (
    <>
      <ActionForm
        action={refund.complete}
        values={values}
        submit={t("Record as paid back")}
        look={isOwed ? "primary" : "plain"}
        ask={recording(t, t("Has {amount} gone back to the shopper?", { amount: t.money(item.amount) }))}
      >
        <Field name="provider_reference" label={t("Transfer reference")} autoComplete="off" required />
      </ActionForm>
      <ConfirmButton
        action={refund.cancel}
        values={values}
        label={t("Cancel this refund")}
        look={isOwed ? "plain" : "primary"}
        question={t("Cancel this refund?")}
      >
        {t("Do this only if the money has not gone back to the shopper.")}
      </ConfirmButton>
    </>
  );
}

function RecordPart({ item, payment, actions: { refund, decide } }: ItemProps): ReactNode {
  const t = useLanguage();
  return (
    <>
      {refund && (
        <ActionForm
          action={refund.record}
          values={{ id: payment.id, attempt_id: item.attemptId ?? "" }}
          submit={t("Record the refund")}
          ask={recording(t, t("Is this what the provider refunded?"))}
        >
          <Field name="amount" label={t("Amount refunded")} inputMode="decimal" required />
          <Field name="provider_reference" label={t("Its reference, if it has one")} autoComplete="off" />
        </ActionForm>
      )}
      {decide &&
        item.matches?.map(({ id, amount }) => (
          <ConfirmButton
            key={id}
            action={decide.markReviewed}
            values={{ id: payment.id, refund_id: id }}
            label={t("It is the {amount} already recorded", { amount: t.money(amount) })}
            question={t("Did the shopper get that money only once?")}
          >
            {t("Nothing is added to the ledger.")}
          </ConfirmButton>
        ))}
    </>
  );
}

function Resolve({ item, payment, actions: { decide } }: ItemProps): ReactNode {
  const t = useLanguage();
  if (!decide) return null;
  const values = { id: payment.id, attempt_id: item.attemptId ?? "" };
  const amount = t.money(item.amount);
  return (
    <>
      <ConfirmButton
        action={decide.resolve}
        values={{ ...values, outcome: "paid" }}
        label={t("Mark as paid")}
        question={t("Is {amount} in your account?", { amount })}
      >
        {t(
          "It goes into the ledger on your word, and counts as paid. Go by your own statement, never by a shopper's screenshot.",
        )}
      </ConfirmButton>
      <ConfirmButton
        action={decide.resolve}
        values={{ ...values, outcome: "not_paid" }}
        label={t("Mark as not paid")}
        question={t("Did {amount} never arrive?", { amount })}
      >
        {t("This attempt ends as failed. If the provider later says that it was paid, the money is still recorded.")}
      </ConfirmButton>
    </>
  );
}

/** What ends an item. */
function Controls(props: ItemProps): ReactNode {
  const t = useLanguage();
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
              label={t("Accept it")}
              look="primary"
              question={t("Take {amount} as payment in full?", { amount: t.money(item.amount) })}
            >
              {t("You asked for {amount}. The payment succeeds, and neither side owes the difference.", {
                amount: t.money(payment.total_amount),
              })}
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
    case "kept_as_credit":
    case "oversold":
    case "paid_late":
      return (
        actions.decide && (
          <ActionButton
            action={actions.decide.markReviewed}
            values={{ id: payment.id }}
            label={t("Mark as dealt with")}
          />
        )
      );
  }
}

/** Each thing about a payment that needs a person, with what ends it. */
export function PaymentReview({ items, ...props }: Props & { items: ReviewItem[] }): ReactNode {
  const t = useLanguage();
  if (items.length === 0) return null;
  return (
    <section aria-label={t("Needs attention")} className="min-w-0 rounded-lg border border-warn bg-surface">
      {items.map((item) => {
        const { label, says, advice } = REVIEW_WORDING[item.reason];
        return (
          <div
            key={`${item.reason} ${item.attemptId} ${item.refundId}`}
            className="flex flex-col gap-3 border-b p-4 last:border-0"
          >
            <div>
              <p className="font-medium tabular-nums">
                <Badge tone="warn">{t(label)}</Badge>{" "}
                {t(says, { amount: t.money(item.amount), provider: props.providers[item.provider] ?? item.provider })}
              </p>
              <p className="mt-1 text-muted">{t(advice)}</p>
            </div>
            <div className="flex flex-wrap items-end gap-2 empty:hidden">
              <Controls item={item} {...props} />
            </div>
          </div>
        );
      })}
      {!props.actions.refund && <p className="p-4 text-muted">{t("An owner or an admin can settle this.")}</p>}
    </section>
  );
}
