"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { StartDayField } from "@/components/subscriptions/start-day-field";
import { ActionForm, type Question } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import { paisa } from "@/lib/money";
import { invoicesAtOnce, type Joiners, priceWithVat } from "@/lib/plans";
import type { Plan } from "@/lib/schemas/subscription";
import { parseTypedDay } from "@/lib/typed-day";

interface Props {
  plan: Plan;
  groups: Joiners[];
  today: string;
  action: FormAction;
}

const startOf = (typed?: FormData): ReturnType<typeof parseTypedDay> =>
  parseTypedDay(String(typed?.get("start_date") ?? ""));

export function GroupForm({ plan, groups, today, action }: Props): ReactNode {
  const t = useLanguage();

  function explain(count: number, start: string): string {
    if (count === 0) return t("Everyone in this group is on the plan already, or has left it.");
    const each = invoicesAtOnce(plan, start, 0, today);
    if (each === 0) return t("Nothing is billed now. It starts on {day}.", { day: t.day(start) });
    return t(
      "Each gets {each, plural, one {# invoice} other {# invoices}} of {price} at once, which is {total} in all. An invoice can be voided, but not changed.",
      { each, price: t.money(priceWithVat(plan)), total: t.money(paisa(priceWithVat(plan) * each * count)) },
    );
  }

  function ask(typed?: FormData): Question {
    const group = groups.find(({ name }) => name === typed?.get("group"));
    const start = startOf(typed);
    const confirm = t("Put them on the plan");
    if (!group || !("day" in start))
      return {
        question: t("Put this group on the plan?"),
        explanation: t("Every period since the start day is billed at once."),
        confirm,
        look: "primary",
      };
    const { joining: count, name, names } = group;
    const first = names.join(", ");
    const named =
      count > names.length ? t("{first} and {count, number} more", { first, count: count - names.length }) : first;
    return {
      question: t("Put {count, plural, one {# customer} other {# customers}} in group “{name}” on this plan?", {
        count,
        name,
      }),
      explanation: [
        count > 0 && t("They are {names}.", { names: named }),
        explain(count, start.day),
        t("Those who left the plan are not put back."),
      ]
        .filter(Boolean)
        .join(" "),
      confirm,
      look: "primary",
    };
  }

  function check(typed: FormData): Record<string, string> | undefined {
    const start = startOf(typed);
    return "day" in start ? undefined : { start_date: start.complaint };
  }

  return (
    <Card title={t("Put a group on this plan")}>
      {groups.length === 0 ? (
        <p className="text-muted">{t("No customer has a group yet. Give each one a group, such as their class.")}</p>
      ) : (
        <ActionForm
          action={action}
          values={{ plan_id: plan.id }}
          submit={t("Put on this plan")}
          ask={ask}
          check={check}
        >
          <SelectField
            name="group"
            label={t("Group")}
            defaultValue={groups.find(({ joining }) => joining > 0)?.name}
            options={groups.map(({ name, joining: count }) => [
              name,
              count === 0
                ? t("{name} (nobody to add)", { name })
                : t("{name} ({count, number} not on it yet)", { name, count }),
            ])}
          />
          <StartDayField plan={plan} today={today} />
        </ActionForm>
      )}
    </Card>
  );
}
