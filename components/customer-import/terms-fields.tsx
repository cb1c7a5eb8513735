"use client";

import type { ReactNode, SyntheticEvent } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { DateField } from "@/components/ui/date-field";
import { Field } from "@/components/ui/field";
import { parseTypedDay } from "@/lib/typed-day";
import { Choice } from "./choice";
import type { Terms } from "./use-import";

interface Props {
  /** Each id, with its name. */
  plans: [string, string][];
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
              options={[["", t("No plan")], ...plans]}
              onChoose={(plan_id) => onChange({ ...terms, plan_id })}
            />
            <DateField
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
