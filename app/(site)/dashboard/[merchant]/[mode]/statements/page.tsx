import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { MonthList } from "@/components/statements/month-list";
import { StatementList } from "@/components/statements/statement-list";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { kathmanduDay } from "@/lib/dates";
import { describeFilterError } from "@/lib/filter-error";
import { dashboardPath } from "@/lib/paths";
import { recentMonths } from "@/lib/report-period";
import { pageQuery } from "@/lib/schemas/list";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { readFeed } from "@/server/reports/dashboard/feed";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";
import { queryIn } from "@/server/reports/dashboard/query";
import { differingQuery, findDiffering, listWithDifferences } from "@/server/reports/dashboard/statement-differences";
import { readStandings } from "@/server/reports/statements/standings";

const MONTHS_SHOWN = 6;

export const generateMetadata = pageTitle((t) => t("Statements"));

export default async function StatementsPage({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const query = await searchParams;
  const era = query.calendar === "ad" ? "ad" : "bs";
  const providers = providerLabels(t);
  const [basePath, today] = [dashboardPath(member.tenant), kathmanduDay(member.tenant.now())];
  if (query.differs) {
    const asked = queryIn(query, differingQuery);
    const id = await member.read((tenant) => findDiffering(tenant, asked));
    if (id) redirect(`${basePath}/statements/${id}`);
  }
  const { list, filters, error } = await readFeed(basePath, pageQuery, query, (page) =>
    member.read((tenant) => listWithDifferences(tenant, page)),
  );
  const months = await member.read((tenant) =>
    Array.fromAsync(recentMonths(era, today, MONTHS_SHOWN), async (month) => ({
      month,
      standings: await readStandings(tenant, month),
    })),
  );
  return (
    <>
      {list.data.some(({ stage }) => stage !== "done") && <AutoRefresh seconds={5} />}
      <PageHeader
        title={t("Statements")}
        lead={t("A month is reconciled when your providers' statements and your books agree.")}
      >
        {member.may("reconcile") && (
          <ButtonLink look="primary" href={`${basePath}/statements/new`}>
            {t("Upload a statement")}
          </ButtonLink>
        )}
      </PageHeader>
      <MonthList era={era} months={months} today={today} providers={providers} basePath={basePath} />
      {error ? (
        <Notice tone="bad">{describeFilterError(t, error)}</Notice>
      ) : (
        <StatementList statements={list.data} providers={providers} basePath={basePath} />
      )}
      <Pager list={list} filters={{ calendar: era, starting_after: filters.starting_after ?? "" }} isNewestFirst />
    </>
  );
}
