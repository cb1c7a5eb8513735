import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { FeeRates } from "@/components/reports/fee-rates";
import { Letterhead } from "@/components/reports/letterhead";
import { MonthStanding } from "@/components/reports/month-standing";
import { PeriodSteps } from "@/components/reports/period-steps";
import { SummaryCards } from "@/components/reports/summary";
import { buttonClass } from "@/components/ui/button";
import { FilterForm } from "@/components/ui/filter-form";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { periodFields } from "@/components/ui/period-fields";
import { PrintButton } from "@/components/ui/print-button";
import { kathmanduDay } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { describeFilterError } from "@/lib/filter-error";
import { parse } from "@/lib/parse";
import { dashboardPath } from "@/lib/paths";
import { periodQuery } from "@/lib/period";
import { reportPeriod } from "@/lib/report-period";
import { pageMember } from "@/server/accounts/auth/member";
import { readSeller } from "@/server/accounts/merchants/seller";
import { getLanguage } from "@/server/accounts/preferences/language";
import { createdIn } from "@/server/reports/dashboard/created-in";
import { filtersIn } from "@/server/reports/dashboard/feed";
import { readFeesLearntLater } from "@/server/reports/dashboard/fees-learnt-later";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";
import { readStandings } from "@/server/reports/statements/standings";
import { readFeeRates } from "@/server/reports/summary/fee-rates";
import { readSummary } from "@/server/reports/summary/read";
import { saveFeeRateAction } from "./actions";

export const generateMetadata = pageTitle((t) => t("Summary"));

export default async function SummaryPage({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const providers = providerLabels(t);
  const [basePath, now] = [dashboardPath(member.tenant), member.tenant.now()];
  const today = kathmanduDay(now);
  const filters = filtersIn(await searchParams, periodQuery);
  const period = await Promise.try(() => reportPeriod(parse(periodQuery, filters), today)).catch((error: unknown) => {
    if (error instanceof AppError) return error.message;
    throw error;
  });
  const fields = periodFields(t, { period: "bs_month", ...filters }, { today, allowsAllTime: false });
  const top = (buttons?: ReactNode): ReactNode => (
    <div className="flex flex-col gap-4 print:hidden">
      <PageHeader title={t("Summary")}>{buttons}</PageHeader>
      <FilterForm action={`${basePath}/reports`} fields={fields} values={filters} />
    </div>
  );
  if (typeof period === "string") {
    return (
      <>
        {top()}
        <Notice tone="bad">{describeFilterError(t, period)}</Notice>
      </>
    );
  }
  const { summary, learntLater, rates, standings } = await member.read(async (tenant) => ({
    summary: await readSummary(tenant, createdIn(tenant, period)),
    learntLater: await readFeesLearntLater(tenant, period),
    rates: await readFeeRates(tenant),
    standings: period.unit === "bs" || period.unit === "ad" ? await readStandings(tenant, period) : null,
  }));
  const download = (page: string, label: string, format: string): ReactNode => (
    <a className={buttonClass()} href={`${basePath}${page}?from=${period.from}&to=${period.to}`} aria-label={label}>
      <Download size={16} aria-hidden />
      {format}
    </a>
  );
  return (
    <>
      {top(
        <>
          {download("/ledger/export/xlsx", t("Export for Excel"), t("Excel"))}
          {download("/ledger/export", t("Export as CSV"), t("CSV"))}
          <PrintButton />
        </>,
      )}
      <Letterhead seller={await readSeller(member.tenant)} isTest={summary.is_test} now={now} />
      <PeriodSteps period={period} today={today} />
      {standings && (
        <p className="-mt-2 flex flex-wrap items-baseline gap-x-2">
          <MonthStanding month={period} standings={standings} today={today} providers={providers} basePath={basePath} />
          <Link href={`${basePath}/statements?calendar=${period.unit}`} className="link print:hidden">
            {t("See the statements")}
          </Link>
        </p>
      )}
      <SummaryCards
        summary={summary}
        learntLater={learntLater}
        range={period}
        providers={providers}
        basePath={basePath}
      />
      <div className="empty:hidden print:hidden">
        <FeeRates
          summary={summary}
          rates={rates}
          providers={providers}
          save={member.may("reconcile") ? saveFeeRateAction : undefined}
        />
      </div>
    </>
  );
}
