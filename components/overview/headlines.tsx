import Link from "next/link";
import type { ReactNode } from "react";
import { MoneyFigures } from "@/components/ledger/money-figures";
import { Card } from "@/components/ui/card";
import { formatRupees, paisa } from "@/lib/money";
import { type Figures, formatShare, type Overview, share } from "@/lib/overview";
import { Change } from "./change";
import { Trend } from "./trend";

const rupees = (value: number | null): string => formatRupees(paisa(value ?? 0));
const count = (value: number | null): string => (value ?? 0).toLocaleString("en-IN");

const HEADLINES = [
  { title: "Volume", unit: "money", of: (figures: Figures) => figures.volume, format: rupees },
  { title: "Payments", unit: "count", of: (figures: Figures) => figures.paid, format: count },
  {
    title: "Success rate",
    unit: "share",
    of: (figures: Figures) => share(figures.tried_paid, figures.tried),
    format: formatShare,
  },
] as const;

export function Headlines({ overview: { now, before, days } }: { overview: Overview }): ReactNode {
  return (
    <div className="grid gap-4 lg:grid-cols-3">
      {HEADLINES.map(({ title, unit, of, format }) => (
        <Card key={title}>
          <div>
            <h2 className="font-medium text-muted">{title}</h2>
            <p className="flex flex-wrap items-baseline gap-x-2 text-2xl font-semibold tracking-tight tabular-nums">
              {format(of(now))} <Change now={of(now)} before={of(before)} inPoints={unit === "share"} />
            </p>
            <p className="text-xs text-muted tabular-nums">
              {of(before) ? `${format(of(before))} in the period before (dashed)` : "None in the period before"}
            </p>
          </div>
          <Trend
            title={title}
            unit={unit}
            points={days.map((one) => ({ day: one.day, now: of(one.now), before: of(one.before) }))}
          />
        </Card>
      ))}
    </div>
  );
}

export function Recovered({ figures }: { figures: Figures }): ReactNode {
  return (
    <Card title="Recovered for you">
      <div>
        <p className="text-2xl font-semibold tracking-tight text-good tabular-nums">
          {rupees(figures.recovered_volume)}
        </p>
        <p className="mt-1 text-muted">
          From {count(figures.recovered)} {figures.recovered === 1 ? "shopper" : "shoppers"} who paid and never came
          back. We found it by asking the provider.
        </p>
      </div>
    </Card>
  );
}

export function PeriodMoney({ figures, ledgerPath }: { figures: Figures; ledgerPath: string }): ReactNode {
  const aside = (
    <Link href={ledgerPath} prefetch={false} className="link">
      See each entry
    </Link>
  );
  return (
    <Card title="Money in this period" aside={aside} flush>
      <MoneyFigures received={figures.volume} refunded={figures.refunded_volume} fees={figures.fees} />
    </Card>
  );
}
