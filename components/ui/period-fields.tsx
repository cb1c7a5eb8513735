import type { ReactNode } from "react";
import type { Language } from "@/lib/language/language";
import { OWN_DATES, PERIODS } from "@/lib/period";
import { DateField } from "./date-field";
import { SelectField } from "./field";

/** A named period, or two dates in either calendar. */
export function periodFields(
  t: Language,
  { period, from, to }: Record<string, string>,
  { today, allowsAllTime = true }: { today: string; allowsAllTime?: boolean },
): Record<string, ReactNode> {
  const options = Object.entries(PERIODS).map(([name, { label }]): [string, string] => [name, t(label)]);
  if (allowsAllTime) options.unshift(["", t("All time")]);
  return {
    period: (
      <SelectField
        name="period"
        label={t("Period")}
        // Typed dates win, so the box must not go on naming a period.
        defaultValue={from || to ? OWN_DATES : period}
        options={[...options, [OWN_DATES, t("Choose dates")]]}
      />
    ),
    from: <DateField name="from" label={t("First date")} defaultValue={from} today={today} />,
    to: <DateField name="to" label={t("Last date")} defaultValue={to} today={today} />,
  };
}
