import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { RefundList } from "@/components/refunds/refund-list";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";

export const generateMetadata = pageTitle((t) => t("Refunds"));

export default async function Refunds({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  return (
    <>
      <PageHeader
        title={t("Refunds")}
        lead={t("“Requires action” means that you pay it back yourself, then record the reference.")}
      />
      <RefundList
        feed={await FEEDS.refunds(member, await searchParams)}
        providers={providerLabels(t)}
        today={kathmanduDay(member.tenant.now())}
      />
    </>
  );
}
