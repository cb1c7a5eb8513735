"use client";

import type { ReactNode, SyntheticEvent } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Choice } from "@/components/ui/choice";
import { DateField } from "@/components/ui/date-field";
import { Field } from "@/components/ui/field";
import { parseTypedDay } from "@/lib/typed-day";
import type { Terms } from "./use-import";

export interface OfferedPlan {
  id: string;
  name: string;
  /** The day that it usually starts, as it would be typed. */
  start: string;
}

/** The chosen plan's. With none chosen, rows may name any plan, so it is the day that all of them agree on, or empty. */
export function usualStartOf(plans: OfferedPlan[], planId?: string): string {
  const [only = "", ...others] = new Set(plans.filter(({ id }) => !planId || id === planId).map(({ start }) => start));
  return others.length === 0 ? only : "";
}

interface Props {
  plans: OfferedPlan[];
  today: string;
  terms: Terms;
  onChange(terms: Terms): void;
}

export function TermsFields({ plans, today, terms, onChange }: Props): ReactNode {
  const t = useLanguage();
  /** A field counts once it is left, and a day as soon as it is whole, since the calendar never enters its field. */
  function take({ target, type }: SyntheticEvent): void {
    if (!(target instanceof HTMLInputElement)) return;
    const { name, value } = target;
    const isDone = type === "blur" || (name === "start_date" && "day" in parseTypedDay(value));
    if (isDone && value !== (terms[name as keyof Terms] ?? "")) onChange({ ...terms, [name]: value });
  }
  /** The start day follows the plan, unless the person has given another. */
  function choose(plan_id: string): void {
    const isUsual = terms.start_date === usualStartOf(plans, terms.plan_id);
    onChange({ ...terms, plan_id, ...(isUsual && { start_date: usualStartOf(plans, plan_id) }) });
  }
  return (
    <Card title={t("For all of them")}>
      <fieldset onBlur={take} onInput={take} className="grid min-w-0 gap-3 sm:grid-cols-3">
        <Field
          name="group"
          label={t("Group")}
          help={t("For rows that name none.")}
          defaultValue={terms.group}
          maxLength={100}
        />
        {plans.length > 0 && (
          <>
            <Choice
              name="plan_id"
              label={t("Plan")}
              help={t("For rows that name none.")}
              value={terms.plan_id ?? ""}
              options={[["", t("No plan")], ...plans.map(({ id, name }): [string, string] => [id, name])]}
              onChoose={choose}
            />
            <DateField
              key={terms.plan_id}
              name="start_date"
              label={t("Plans start on")}
              help={t("Today, if empty. From an earlier day, each period since is billed.")}
              defaultValue={terms.start_date}
              today={today}
            />
          </>
        )}
      </fieldset>
    </Card>
  );
}
