import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AttentionList } from "@/components/overview/attention-list";
import { FirstSteps } from "@/components/overview/first-steps";
import { Headlines, PeriodMoney, Recovered } from "@/components/overview/headlines";
import { PeriodForm } from "@/components/overview/period-form";
import { ProviderFigures } from "@/components/overview/provider-figures";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { parse } from "@/lib/parse";
import { dashboardPath } from "@/lib/paths";
import { describeRange, periodQuery } from "@/lib/period";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { listPayments } from "@/server/money/payments/queries";
import { filtersIn } from "@/server/reports/dashboard/feed";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { readAttention } from "@/server/reports/overview/attention";
import { readOverview } from "@/server/reports/overview/read";

export const metadata: Metadata = { title: "Home" };

export default async function OverviewPage({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const filters = filtersIn(await searchParams, periodQuery);
  const { overview, attention, isNew } = await member.read(async (tenant) => ({
    attention: await readAttention(tenant),
    isNew: (await listPayments(tenant, { limit: 1 })).data.length === 0,
    overview: await Promise.try(() => readOverview(tenant, parse(periodQuery, filters))).catch((error: unknown) => {
      if (error instanceof AppError) return error.message;
      throw error;
    }),
  }));
  const basePath = dashboardPath(member.tenant);
  return (
    <>
      <PageHeader
        title="Home"
        lead={typeof overview === "string" || isNew ? null : describeRange(await getLanguage(), overview.range)}
      >
        {attention.length > 0 && (
          <a href="#attention" className="rounded-md bg-warn-soft px-3 py-2 font-medium text-warn">
            Needs attention: {attention.length}
          </a>
        )}
      </PageHeader>
      {isNew ? (
        <FirstSteps basePath={basePath} mode={member.tenant.mode} />
      ) : (
        <PeriodForm action={basePath} filters={filters} today={kathmanduDay(member.tenant.now())} />
      )}
      {typeof overview === "string" ? (
        <Notice tone="bad">{overview}</Notice>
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
      {(!isNew || attention.length > 0) && (
        <div id="attention" className="scroll-mt-16">
          <AttentionList items={attention} basePath={basePath} />
        </div>
      )}
    </>
  );
}
