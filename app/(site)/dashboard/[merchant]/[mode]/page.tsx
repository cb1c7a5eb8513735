import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { AlertOffer } from "@/components/alerts/offer";
import { AttentionList } from "@/components/overview/attention-list";
import { FirstSteps } from "@/components/overview/first-steps";
import { Headlines, PeriodMoney, Recovered } from "@/components/overview/headlines";
import { PeriodForm } from "@/components/overview/period-form";
import { ProviderFigures } from "@/components/overview/provider-figures";
import { TodayCard } from "@/components/overview/today-card";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { describeFilterError } from "@/lib/filter-error";
import { parse } from "@/lib/parse";
import { dashboardPath } from "@/lib/paths";
import { describeRange, periodQuery } from "@/lib/period";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { listPayments } from "@/server/money/payments/queries";
import { readOffer } from "@/server/notices/alerts/offer";
import { filtersIn } from "@/server/reports/dashboard/feed";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";
import { readAttention } from "@/server/reports/overview/attention";
import { readFirstSteps } from "@/server/reports/overview/first-steps";
import { readOverview } from "@/server/reports/overview/read";
import { readToday } from "@/server/reports/overview/today";
import { addDeviceAction, addEmailAction } from "./alerts/actions";

export const generateMetadata = pageTitle((t) => t("Home"));

export default async function HomePage({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const filters = filtersIn(await searchParams, periodQuery);
  const { overview, attention, today, steps, isNew } = await member.read(async (tenant) => ({
    attention: await readAttention(tenant, t),
    today: await readToday(tenant),
    steps: await readFirstSteps(tenant),
    isNew: (await listPayments(tenant, { limit: 1 })).data.length === 0,
    overview: await Promise.try(() => readOverview(tenant, parse(periodQuery, filters), t)).catch((error: unknown) => {
      if (error instanceof AppError) return error.message;
      throw error;
    }),
  }));
  const offer = await readOffer(member);
  const basePath = dashboardPath(member.tenant);
  const firstSteps = steps && (
    <FirstSteps progress={steps} scope={{ merchantId: member.merchantId, mode: member.tenant.mode }} />
  );
  const day = kathmanduDay(member.tenant.now());
  return (
    <>
      <AutoRefresh seconds={15} />
      <PageHeader title={t("Home")} lead={describeRange(t, { from: day, to: day })}>
        {member.may("manage_payments") && (
          <ButtonLink look="primary" href={`${basePath}/payments/new`}>
            {t("Create payment")}
          </ButtonLink>
        )}
      </PageHeader>
      {isNew && firstSteps}
      <div className="grid gap-4 lg:grid-cols-2">
        <TodayCard today={today} providers={providerLabels(t)} basePath={basePath} />
        <AttentionList items={attention} toPack={today.toPack} basePath={basePath} />
      </div>
      {!isNew && firstSteps}
      {offer && (
        <AlertOffer offer={offer} basePath={basePath} actions={{ email: addEmailAction, device: addDeviceAction }} />
      )}
      {!isNew && (
        <div className="mt-4 flex flex-wrap items-end justify-between gap-x-4 gap-y-2">
          <div>
            <h2 className="text-lg font-semibold tracking-tight">{t("Overview")}</h2>
            {typeof overview !== "string" && <p className="text-muted">{describeRange(t, overview.range)}</p>}
          </div>
          <div className="max-sm:w-full">
            <PeriodForm action={basePath} filters={filters} today={day} />
          </div>
        </div>
      )}
      {typeof overview === "string" ? (
        <Notice tone="bad">{describeFilterError(t, overview)}</Notice>
      ) : (
        !isNew && (
          <>
            <Headlines overview={overview} />
            <PeriodMoney
              figures={overview.now}
              ledgerPath={`${basePath}/ledger?${new URLSearchParams({ ...overview.range })}`}
            />
            <div className="grid items-start gap-4 lg:grid-cols-[2fr_1fr]">
              <ProviderFigures providers={overview.providers} />
              <Recovered figures={overview.now} />
            </div>
          </>
        )
      )}
    </>
  );
}
