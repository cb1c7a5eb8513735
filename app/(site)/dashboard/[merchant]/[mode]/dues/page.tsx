import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { BillingSteps } from "@/components/billing/billing-steps";
import { DebtorRow } from "@/components/billing/debtor-row";
import { AgeingCard, DuesFigures, GroupsCard } from "@/components/billing/dues-summary";
import { GroupPicker } from "@/components/billing/group-picker";
import { MonthChips } from "@/components/billing/month-chips";
import { portalMessage } from "@/components/billing/portal-message";
import { RecordedNotice } from "@/components/billing/recorded-notice";
import { ButtonLink } from "@/components/ui/button";
import { Card, Empty } from "@/components/ui/card";
import { ExportLink } from "@/components/ui/export-link";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { LANGUAGES } from "@/lib/language/languages";
import { formatMonth } from "@/lib/months";
import { dashboardPath } from "@/lib/paths";
import { ALL_MONTHS, duesQuery } from "@/lib/schemas/billing-pages";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { filtersIn } from "@/server/reports/dashboard/feed";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { queryIn } from "@/server/reports/dashboard/query";
import { readRecorded } from "@/server/reports/dashboard/recorded";
import { hasCustomers } from "@/server/reports/dues/customers";
import { listDebtors } from "@/server/reports/dues/debtors";
import { listMonths } from "@/server/reports/dues/months";
import { readSilences } from "@/server/reports/dues/silences";
import { addUp, readAgeing, totalByGroup } from "@/server/reports/dues/totals";
import { listGroupNames } from "@/server/selling/customers/queries";

const PAGE_SIZE = 50;

export const generateMetadata = pageTitle((t) => t("Dues"));

export default async function DuesPage({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const query = queryIn(await searchParams, duesQuery);
  const basePath = dashboardPath(member.tenant);
  const canManage = member.may("manage_billing");
  const months = await member.read(listMonths);
  if (months.billed.length === 0) {
    return (
      <>
        <PageHeader title={t("Dues")} />
        <BillingSteps hasCustomers={await member.read(hasCustomers)} canManage={canManage} basePath={basePath} />
      </>
    );
  }

  const { month = months.current, group } = query;
  // A large school's sums take as long as all the rest, so the list is read and drawn while they are added up.
  const sums = member.read(async (tenant) => ({
    byGroup: await totalByGroup(tenant, { month, group }),
    ageing: await readAgeing(tenant, { month, group }),
  }));
  // If the list fails first, nothing else waits for them.
  sums.catch(() => {});
  const { groups, debtors } = await member.read(async (tenant) => ({
    groups: await listGroupNames(tenant),
    debtors: await listDebtors(tenant, { ...query, month, limit: PAGE_SIZE }),
  }));
  const silences = await readSilences(member.tenant, debtors.data);
  const hasDebtors = debtors.data.length > 0;
  const wasBilled = hasDebtors || (await sums).byGroup.length > 0;
  const filters = { ...filtersIn(await searchParams, duesQuery), month };
  const title =
    month === ALL_MONTHS ? t("Have not paid") : t("Not paid for {month}", { month: formatMonth(month, t.locale) });
  return (
    <>
      <PageHeader title={t("Dues")}>
        {canManage && (
          <ButtonLink look="primary" href={`${basePath}/invoices/new`}>
            {t("New invoice")}
          </ButtonLink>
        )}
      </PageHeader>
      <RecordedNotice payment={await readRecorded(member, await searchParams)} basePath={basePath} />
      <div className="flex gap-x-6 gap-y-3 max-sm:flex-col sm:items-start sm:justify-between">
        <MonthChips months={[...new Set([months.current, ...months.billed])]} chosen={month} group={group} />
        {groups.length > 0 && <GroupPicker action={`${basePath}/dues`} groups={groups} group={group} month={month} />}
      </div>
      {sums.then(({ byGroup }) => byGroup.length > 0 && <DuesFigures totals={addUp(byGroup)} />)}
      <Card title={title} aside={hasDebtors && <ExportLink href={`${basePath}/dues/export`} filters={filters} />} flush>
        {!hasDebtors &&
          (!wasBilled ? (
            <Empty title={t("Nothing was billed")}>{t("Choose another month, or “All”.")}</Empty>
          ) : (
            <Empty title={t("Nobody is left")}>{t("Nothing more is due on these invoices.")}</Empty>
          ))}
        <ul className="empty:hidden">
          {debtors.data.map((debtor) => (
            <DebtorRow
              key={debtor.id}
              debtor={debtor}
              silence={silences.get(debtor.id)}
              message={portalMessage(LANGUAGES[debtor.language], member.merchantName, debtor)}
              month={month}
              basePath={basePath}
              comeBackTo={canManage ? String(new URLSearchParams(filters)) : null}
            />
          ))}
        </ul>
      </Card>
      <Pager list={debtors} filters={filters} />
      {sums.then(({ byGroup, ageing }) => (
        <div className="grid items-start gap-4 empty:hidden lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
          {!group && byGroup.some((row) => row.group) && <GroupsCard groups={byGroup} month={month} />}
          {addUp(byGroup).due > 0 && <AgeingCard ageing={ageing} />}
        </div>
      ))}
    </>
  );
}
