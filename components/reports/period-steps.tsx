import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ButtonLink } from "@/components/ui/button";
import { type DayRange, describeRange } from "@/lib/period";
import { namePeriod, periodAfter, periodBefore, type ReportPeriod } from "@/lib/report-period";

/** The period's name, and arrows to those on either side. */
export function PeriodSteps({ period, today }: { period: ReportPeriod; today: string }): ReactNode {
  const t = useLanguage();
  const step = ({ from, to }: DayRange, label: string, icon: ReactNode): ReactNode => (
    <ButtonLink href={`?from=${from}&to=${to}`} scroll={false} aria-label={label} title={label}>
      {icon}
    </ButtonLink>
  );
  return (
    <div className="flex items-start justify-between gap-3">
      <div>
        <h2 className="text-lg font-semibold tracking-tight">{namePeriod(t, period)}</h2>
        <p className="text-muted">{describeRange(t, period)}</p>
      </div>
      <div className="flex gap-1 print:hidden">
        {step(periodBefore(period), t("The period before"), <ChevronLeft size={16} aria-hidden />)}
        {period.to < today && step(periodAfter(period), t("The period after"), <ChevronRight size={16} aria-hidden />)}
      </div>
    </div>
  );
}
