"use client";

import { type FormEvent, type ReactNode, useState } from "react";
import { useLanguage } from "#language";
import { ActionForm, type Question } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import { parseTypedCount } from "@/lib/numbers";
import { invoicesAtOnce } from "@/lib/plans";
import type { Plan } from "@/lib/schemas/subscription";
import { parseTypedDay } from "@/lib/typed-day";
import { DiscountFields } from "./discount-fields";
import { PlanSelect } from "./plan-select";
import { StartDayField } from "./start-day-field";

interface Props {
  customerId: string;
  /** Those that are not archived. */
  plans: Plan[];
  today: string;
  /** Random for each rendering, so that a form that is sent twice starts one subscription. */
  once: string;
  action: FormAction;
}

/** The start day follows the plan that is chosen. */
function PlanAndStart({ plans, today }: Pick<Props, "plans" | "today">): ReactNode {
  const [plan, setPlan] = useState(plans[0]);
  const choose = ({ target }: FormEvent): void =>
    setPlan(plans.find(({ id }) => target instanceof HTMLSelectElement && id === target.value));
  return (
    <>
      <div onChange={choose}>
        <PlanSelect plans={plans} />
      </div>
      {plan && <StartDayField key={plan.kind + plan.calendar} plan={plan} today={today} />}
    </>
  );
}

export function StartForm({ customerId, plans, today, once, action }: Props): ReactNode {
  const t = useLanguage();

  function ask(typed?: FormData): Question {
    const plan = plans.find(({ id }) => id === typed?.get("plan_id"));
    const start = parseTypedDay(String(typed?.get("start_date") ?? ""));
    const trial = Math.min(parseTypedCount(String(typed?.get("trial_days") ?? "")) ?? 0, 365);
    const count = plan && "day" in start ? invoicesAtOnce(plan, start.day, trial, today) : null;
    return {
      question: t("Start this subscription?"),
      explanation:
        count === null
          ? t("Every period since the start day is billed at once.")
          : t("{count, plural, =0 {No invoice is} one {# invoice is} other {# invoices are}} issued at once.", {
              count,
            }),
      confirm: t("Start subscription"),
    };
  }

  return (
    <ActionForm action={action} values={{ customer_id: customerId, once }} submit={t("Start subscription")} ask={ask}>
      <PlanAndStart key={once} plans={plans} today={today} />
      <DiscountFields />
      <Field
        name="trial_days"
        label={t("Days of free trial")}
        help={t("The first period starts after them.")}
        inputMode="numeric"
      />
    </ActionForm>
  );
}
