"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm, type Question } from "@/components/ui/action-form";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox, Field } from "@/components/ui/field";
import type { FormAction, FormState } from "@/lib/form-state";
import type { Phrase } from "@/lib/language/language";
import { parseTypedRupees, toDecimalRupees } from "@/lib/money";
import type { RefundOffer } from "@/lib/story";
import { refundComplaint } from "./check-amount";
import { howItGoesBack } from "./how-it-goes-back";

const TITLES: Record<RefundOffer["of"], Phrase> = {
  payment: "Refund this payment",
  order: "Refund the order itself",
  extra: "Give back some or all of the extra payment through {provider}",
  other_amount: "Give back some or all of the money that came through {provider}",
};

export function RefundForm({
  paymentId,
  isOnAccount,
  offer,
  action,
}: {
  paymentId: string;
  isOnAccount: boolean;
  offer: RefundOffer;
  action: FormAction;
}): ReactNode {
  const t = useLanguage();
  function check(typed: FormData): FormState["complaints"] {
    const amount = refundComplaint(String(typed.get("amount")), offer.left);
    return amount ? { amount } : undefined;
  }
  function ask(typed?: FormData): Question {
    const read = parseTypedRupees(String(typed?.get("amount") ?? ""));
    const amount = "amount" in read ? read.amount : undefined;
    const [withAmount, without]: [Phrase, Phrase] = isOnAccount
      ? ["Give {amount} back to the customer?", "Give this money back to the customer?"]
      : ["Give {amount} back to the shopper?", "Give this money back to the shopper?"];
    return {
      question: amount ? t(withAmount, { amount: t.money(amount) }) : t(without),
      explanation: typed?.has("manual")
        ? t("You pay it back yourself, and then record the reference.")
        : howItGoesBack(t, offer, amount),
      confirm: t("Yes, refund"),
    };
  }
  return (
    <div className="border-b px-4 py-2 last:border-0 has-open:pb-4">
      <Disclosure label={t(TITLES[offer.of], { provider: offer.provider })}>
        <ActionForm
          key={offer.left}
          action={action}
          values={{
            id: paymentId,
            attempt_id: offer.attemptId,
            expectedLeft: String(offer.left),
            has_reopen: String(isOnAccount),
          }}
          submit={t("Refund")}
          look="danger"
          check={check}
          ask={ask}
        >
          {offer.of === "order" && (
            <p className="font-medium text-warn">
              {t(
                "This undoes the sale, and the extra payment is still owed. To return only that, use Give it back, above.",
              )}
            </p>
          )}
          <Field
            name="amount"
            label={t("Refund amount")}
            inputMode="decimal"
            defaultValue={toDecimalRupees(offer.left)}
            help={t("Up to {amount}.", { amount: t.money(offer.left) })}
            required
          />
          <Field name="reason" label={t("Reason")} />
          {isOnAccount && (
            <div>
              <Checkbox name="reopen_invoice" label={t("Reopen the invoice that it paid")} checked />
              <p className="text-xs text-muted">
                {t("The customer then owes this amount again. Untick it if they should not.")}
              </p>
            </div>
          )}
          <p className="text-muted">{howItGoesBack(t, offer)}</p>
          {offer.sends !== "nothing" && <Checkbox name="manual" label={t("I will pay it back myself")} />}
        </ActionForm>
      </Disclosure>
    </div>
  );
}
