import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { MoneyFigures } from "@/components/ledger/money-figures";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { type Figures, formatFigure, type Overview, share } from "@/lib/overview";
import { Change } from "./change";
import { Trend } from "./trend";

const HEADLINES = [
  { title: "Volume", unit: "money", of: (figures: Figures) => figures.volume },
  { title: "Payments", unit: "count", of: (figures: Figures) => figures.paid },
  {
    title: "Success rate",
    unit: "share",
    of: (figures: Figures) => share(figures.tried_paid, figures.tried),
  },
] as const;

export function Headlines({ overview: { now, before, days } }: { overview: Overview }): ReactNode {
  const t = useLanguage();
  return (
    <div className="grid gap-4 lg:grid-cols-3">
      {HEADLINES.map(({ title, unit, of }) => (
        <Card key={title}>
          <div>
            <h2 className="font-medium text-muted">{t(title)}</h2>
            <p className="flex flex-wrap items-baseline gap-x-2 text-2xl font-semibold tracking-tight tabular-nums">
              {formatFigure(t, unit, of(now))} <Change now={of(now)} before={of(before)} inPoints={unit === "share"} />
            </p>
            <p className="text-xs text-muted tabular-nums">
              {of(before)
                ? t("{figure} in the period before (dashed)", { figure: formatFigure(t, unit, of(before)) })
                : t("None in the period before")}
            </p>
          </div>
          <Trend
            title={t(title)}
            unit={unit}
            points={days.map((one) => ({ day: one.day, now: of(one.now), before: of(one.before) }))}
          />
        </Card>
      ))}
    </div>
  );
}

export function Recovered({ figures }: { figures: Figures }): ReactNode {
  const t = useLanguage();
  return (
    <Card title={t("Recovered for you")}>
      <div>
        <p className="text-2xl font-semibold tracking-tight text-good tabular-nums">
          {formatFigure(t, "money", figures.recovered_volume)}
        </p>
        <p className="mt-1 text-muted">
          {t(
            "From {count, plural, one {# shopper} other {# shoppers}} who paid and never came back. We found it by asking the provider.",
            { count: figures.recovered },
          )}
        </p>
      </div>
    </Card>
  );
}

export function PeriodMoney({ figures, ledgerPath }: { figures: Figures; ledgerPath: string }): ReactNode {
  const t = useLanguage();
  const aside = (
    <Link href={ledgerPath} className="link">
      {t("See each entry")}
    </Link>
  );
  return (
    <Card title={t("Money in this period")} aside={aside} flush>
      <MoneyFigures
        received={figures.volume}
        refunded={figures.refunded_volume}
        fees={figures.fees}
        hasUnknownFees={figures.unknown_fee_count > 0}
      />
    </Card>
  );
}
