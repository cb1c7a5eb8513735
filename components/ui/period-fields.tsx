import type { ReactNode } from "react";
import { PERIODS } from "@/lib/period";
import { Field, SelectField } from "./field";

/** A named period, or two dates typed in either calendar. */
export function periodFields(
  { period, from, to }: Record<string, string>,
  allowsAllTime: boolean,
): Record<string, ReactNode> {
  const periods = Object.entries(PERIODS).map(([name, { label }]): [string, string] => [name, label]);
  // Typed dates win, so the box must not go on naming a period.
  const unnamed: [string, string][] = from || to ? [["", "These dates"]] : allowsAllTime ? [["", "All time"]] : [];
  return {
    period: (
      <SelectField
        name="period"
        label="Period"
        defaultValue={from || to ? "" : period}
        options={[...unnamed, ...periods]}
      />
    ),
    from: (
      <Field name="from" label="Or from (AD or BS)" placeholder="YYYY-MM-DD" defaultValue={from} autoComplete="off" />
    ),
    to: <Field name="to" label="To (AD or BS)" placeholder="YYYY-MM-DD" defaultValue={to} autoComplete="off" />,
  };
}
