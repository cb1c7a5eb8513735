import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { EntryList } from "@/components/ledger/entry-list";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { labelsToFilterBy } from "@/server/reports/dashboard/provider-labels";

export const generateMetadata = pageTitle((t) => t("Ledger"));

export default async function Ledger({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  return (
    <>
      <PageHeader
        title={t("Ledger")}
        lead={t("Every movement of money, on the day that it was recorded. An entry never changes.")}
      />
      <EntryList
        feed={await FEEDS.ledger(member, await searchParams)}
        providers={await labelsToFilterBy(member, t)}
        today={kathmanduDay(member.tenant.now())}
      />
    </>
  );
}
