import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { MonthStanding } from "@/components/reports/month-standing";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { Era } from "@/lib/month-names";
import { namePeriod, type ReportPeriod } from "@/lib/report-period";
import type { Standing } from "@/lib/statements";

interface Props {
  era: Era;
  months: { month: ReportPeriod; standings: Standing[] }[];
  today: string;
  providers: Record<string, string>;
  basePath: string;
}

export function MonthList({ era, months, today, providers, basePath }: Props): ReactNode {
  const t = useLanguage();
  const other = (
    <Link href={era === "bs" ? "?calendar=ad" : "?calendar=bs"} scroll={false} className="link">
      {era === "bs" ? t("Show AD months") : t("Show BS months")}
    </Link>
  );
  return (
    <Card flush title={t("Recent months")} aside={other}>
      <ul className="divide-y">
        {months.map(({ month, standings }) => (
          <li
            key={month.from}
            className="relative grid grid-cols-[6.5rem_minmax(0,1fr)] items-baseline gap-x-3 px-4 py-3 hover:bg-page sm:grid-cols-[9rem_minmax(0,1fr)]"
          >
            <Link
              href={`${basePath}/reports?from=${month.from}&to=${month.to}`}
              className="font-medium after:absolute after:inset-0"
            >
              {namePeriod(t, month)}
            </Link>
            <MonthStanding {...{ month, standings, today, providers, basePath }} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
