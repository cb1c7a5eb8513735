import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card, Empty } from "@/components/ui/card";
import { otherCalendar } from "@/lib/day-wording";
import type { DayRange } from "@/lib/period";
import type { Summary } from "@/lib/schemas/report";
import { formatSignedRupees } from "@/lib/signed-rupees";
import type { FeesLearntLater } from "@/lib/totals";
import { FIGURE_LABELS, FIGURES, Figure } from "./figure";
import { FigureTable } from "./figure-table";

interface Props {
  summary: Summary;
  learntLater: FeesLearntLater;
  range: DayRange;
  providers: Record<string, string>;
  basePath: string;
}

export function SummaryCards({ summary, learntLater, range: { from, to }, providers, basePath }: Props): ReactNode {
  const t = useLanguage();
  const ledger = (filters = {}): string => `${basePath}/ledger?${new URLSearchParams({ from, to, ...filters })}`;
  const { charged_with_unknown_fee: unknown, invoiced_vat, by_provider, by_day } = summary;
  const whole = { ...summary, fees: summary.fees === 0 && unknown > 0 ? null : summary.fees };
  const lacksRate = by_provider.some((one) => one.charged_with_unknown_fee > 0 && one.estimated_fees === null);
  // A day's fees stay unknown even where the period has since learnt them.
  const mayDayLackRate = lacksRate || by_day.reduce((sum, day) => sum + day.charged_with_unknown_fee, 0) > unknown;
  const total = { label: t("Total"), figures: whole, ledgerUrl: ledger(), lacksRate };
  return (
    <>
      <Card>
        <dl className="grid grid-cols-2 gap-x-4 gap-y-3 sm:grid-cols-3 xl:grid-cols-5 print:grid-cols-5">
          {FIGURES.map((name) => (
            <div key={name}>
              <dt className="text-xs text-muted">{t(FIGURE_LABELS[name])}</dt>
              <dd className="font-semibold tracking-tight tabular-nums not-print:sm:text-xl">
                <Figure name={name} figures={whole} ledgerUrl={ledger()} lacksRate={lacksRate} />
              </dd>
            </div>
          ))}
        </dl>
        <div className="flex flex-col gap-1 text-xs text-muted">
          <p>
            {t("Net is what was received, less refunds and known fees. VAT is part of it, after the refunds' share.")}
          </p>
          {unknown > 0 && (
            <p>
              {t(
                "The fee on {amount} of what was received was not known in this period. A statement's fees are recorded on the day of its upload.",
                {
                  amount: t.money(unknown),
                },
              )}
            </p>
          )}
          {learntLater.recordedLater > 0 && (
            <p className="font-medium text-ink">
              {t("{amount} of fees on these charges was recorded later, and is in that day's report.", {
                amount: t.money(learntLater.recordedLater),
              })}{" "}
              {summary.estimated_fees !== null && t("Do not count an estimate for those charges as well.")}
            </p>
          )}
          {learntLater.forEarlierDays > 0 && (
            <p className="font-medium text-ink">
              {t("{amount} of these fees is for charges of earlier days.", {
                amount: t.money(learntLater.forEarlierDays),
              })}
            </p>
          )}
          {invoiced_vat !== 0 && (
            <p>
              {t("VAT on invoices issued in this period, paid or not: {amount}.", {
                amount: formatSignedRupees(t, invoiced_vat),
              })}
            </p>
          )}
        </div>
      </Card>
      {by_day.length === 0 ? (
        <Card flush>
          <Empty title={t("No money moved in this period")}>{t("Choose another, or step back with the arrow.")}</Empty>
        </Card>
      ) : (
        <Card flush title={t("By provider")}>
          <FigureTable
            title={t("Provider")}
            total={total}
            rows={by_provider.map(({ provider, ...figures }) => ({
              label: providers[provider] ?? provider,
              figures,
              ledgerUrl: ledger({ provider }),
            }))}
          />
        </Card>
      )}
      {by_day.length > 0 && from !== to && (
        <Card flush title={t("By day")}>
          <FigureTable
            title={t("Day")}
            total={total}
            rows={by_day.map(({ day, ...figures }) => ({
              label: t.day(day),
              aside: otherCalendar(t, day),
              figures,
              ledgerUrl: ledger({ from: day, to: day }),
              lacksRate: mayDayLackRate,
            }))}
          />
        </Card>
      )}
    </>
  );
}
