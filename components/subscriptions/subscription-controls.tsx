import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Disclosure } from "@/components/ui/disclosure";
import { SelectField } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import type { Plan, Subscription } from "@/lib/schemas/subscription";
import { DiscountFields } from "./discount-fields";
import { PlanSelect } from "./plan-select";

export type SubscriptionActions = Record<"start" | "change" | "pause" | "resume" | "cancel", FormAction>;

interface Props {
  subscription: Subscription;
  plan: Plan;
  plans: Plan[];
  actions: SubscriptionActions;
}

/** For a subscription that is not canceled. */
export function SubscriptionControls({ subscription, plan, plans, actions }: Props): ReactNode {
  const t = useLanguage();
  const { id, status, plan_id, next_plan_id, discount, cancel_at_period_end: isEnding } = subscription;
  const isPaused = status === "paused";
  const isDues = plan.kind === "dues";
  const hasChoice = !isPaused && !isEnding;
  const when = (
    <SelectField
      name="when"
      label={t("When it ends")}
      options={[
        ["period_end", t("At the end of this period")],
        ["now", t("Right now")],
      ]}
    />
  );
  return (
    <>
      <div className="flex flex-wrap items-start gap-2">
        {isEnding && !isPaused && <ActionButton action={actions.resume} values={{ id }} label={t("Keep it going")} />}
        {isPaused && (
          <ConfirmButton
            action={actions.resume}
            values={{ id }}
            label={t("Resume")}
            question={t("Resume this subscription?")}
          >
            {isDues
              ? t(
                  "The period that is running now is billed, if it has not been. Those that passed in the pause are not.",
                )
              : t("The days that were left at the pause start again today.")}
          </ConfirmButton>
        )}
        {hasChoice && (
          <ConfirmButton
            action={actions.pause}
            values={{ id }}
            label={t("Pause")}
            question={t("Pause this subscription?")}
          >
            {isDues
              ? t("Nothing more is billed until you resume it. What is already billed is still owed.")
              : t("Nothing more is billed until you resume it. The days that are left are kept.")}
          </ConfirmButton>
        )}
        <ConfirmButton
          action={actions.cancel}
          values={hasChoice ? { id } : { id, when: "now" }}
          label={hasChoice ? t("Cancel subscription") : t("Cancel it now")}
          question={t("Cancel this subscription?")}
          fields={hasChoice && when}
        >
          {isDues
            ? t("No more periods are billed. What is already billed is still owed.")
            : t("No more periods are billed, and a renewal that is unpaid is withdrawn.")}
        </ConfirmButton>
      </div>
      <Disclosure label={t("Change plan or discount")}>
        <ActionForm action={actions.change} values={{ id }} submit={t("Change from the next period")} look="plain">
          {/* A form is reset once it is saved, and a list would go back to what it first had. */}
          <div key={JSON.stringify([plan_id, next_plan_id, discount])} className="flex flex-col gap-4">
            <PlanSelect
              plans={plans.filter((one) => !one.archived || one.id === plan_id)}
              chosenId={next_plan_id ?? plan_id}
            />
            <DiscountFields saved={discount} />
          </div>
        </ActionForm>
      </Disclosure>
    </>
  );
}
