"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Choice } from "@/components/ui/choice";
import { DAY_ORDERS } from "@/lib/statement-upload";
import type { ChoiceProps } from "./column-choices";

/** What the file leaves open. A question stays after it is answered, so that the answer can be changed. */
export function Questions({ preview: { twoWayDate, statuses }, choices, onChange }: ChoiceProps): ReactNode {
  const t = useLanguage();
  if (!twoWayDate && statuses.length === 0) return null;
  const answers = new Map(choices.statuses);
  const unanswered: [string, string] = ["", t("Choose one")];
  return (
    <Card title={t("What the file does not say")}>
      <div className="grid gap-4 wrap-anywhere sm:grid-cols-2">
        {twoWayDate && (
          <Choice
            name="day_order"
            label={t("Which comes first in {date}?", { date: twoWayDate.example })}
            value={choices.day_order ?? twoWayDate.order ?? ""}
            options={[unanswered, ["day_first", t("The day")], ["month_first", t("The month")]]}
            onChoose={(value) => onChange({ ...choices, day_order: DAY_ORDERS.find((order) => order === value) })}
          />
        )}
        {statuses.map(([status, hasMoved]) => (
          <Choice
            key={status}
            name={`status ${status}`}
            label={
              status
                ? t("Did money move where the status is “{status}”?", { status })
                : t("Did money move where the status is blank?")
            }
            value={String(answers.get(status) ?? hasMoved ?? "")}
            options={[unanswered, ["true", t("Yes, count those rows")], ["false", t("No, leave them out")]]}
            onChoose={(value) => {
              const others = [...answers].filter(([other]) => other !== status);
              onChange({ ...choices, statuses: value ? [...others, [status, value === "true"]] : others });
            }}
          />
        ))}
      </div>
    </Card>
  );
}
