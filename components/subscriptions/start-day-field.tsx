import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { DateField } from "@/components/ui/date-field";
import { spellDay } from "@/lib/month-grid";
import { usualStart } from "@/lib/plans";
import type { Plan } from "@/lib/schemas/subscription";

export function StartDayField({ plan, today }: { plan: Plan; today: string }): ReactNode {
  const t = useLanguage();
  return (
    <DateField
      name="start_date"
      label={t("Start day")}
      help={
        plan.kind === "dues"
          ? t("Every period since the start day is billed at once.")
          : t("The first period runs from this day.")
      }
      defaultValue={spellDay(plan.calendar, usualStart(plan, today), t.locale)}
      today={today}
    />
  );
}
