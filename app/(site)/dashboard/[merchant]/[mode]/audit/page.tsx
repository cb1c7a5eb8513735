import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { AuditList } from "@/components/team/audit-list";
import { PageHeader } from "@/components/ui/page-header";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const generateMetadata = pageTitle((t) => t("Audit log"));

export default async function Audit({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const t = await getLanguage();
  const member = await pageMember(params);
  return (
    <>
      <PageHeader title={t("Audit log")} lead={t("Who changed keys, credentials, endpoints, members and refunds.")} />
      <AuditList feed={await FEEDS.audit(member, await searchParams)} />
    </>
  );
}
