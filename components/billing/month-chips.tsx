import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "@/components/ui/link";
import { LinkProgress } from "@/components/ui/link-progress";
import { formatMonth } from "@/lib/months";
import { ALL_MONTHS } from "@/lib/schemas/billing-pages";
import { MonthStrip } from "./month-strip";

interface Props {
  months: string[];
  chosen: string;
  group: string | undefined;
}

/** The months scroll, and "All" stays in sight. */
export function MonthChips({ months, chosen, group }: Props): ReactNode {
  const t = useLanguage();
  const chip = (month: string): ReactNode => (
    <Link
      key={month}
      href={`?${new URLSearchParams({ month, ...(group && { group }) })}`}
      scroll={false}
      aria-current={month === chosen ? "true" : undefined}
      className="flex min-h-9 shrink-0 items-center rounded-full border border-edge bg-surface px-3.5 font-medium whitespace-nowrap -outline-offset-2 hover:bg-sunken aria-[current]:border-action aria-[current]:bg-action aria-[current]:text-white"
    >
      {month === ALL_MONTHS ? t("All") : formatMonth(month, t.locale)}
      <LinkProgress />
    </Link>
  );
  return (
    <nav aria-label={t("Month")} className="flex min-w-0 items-start">
      <MonthStrip>{months.map(chip)}</MonthStrip>
      {chip(ALL_MONTHS)}
    </nav>
  );
}
