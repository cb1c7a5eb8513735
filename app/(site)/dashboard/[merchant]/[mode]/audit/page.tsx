import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuditList } from "@/components/team/audit-list";
import { PageHeader } from "@/components/ui/page-header";
import { pageMember } from "@/server/accounts/auth/member";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const metadata: Metadata = { title: "Audit log" };

export default async function Audit({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  return (
    <>
      <PageHeader title="Audit log" lead="Who changed keys, credentials, endpoints, members and refunds." />
      <AuditList feed={await FEEDS.audit(member, await searchParams)} />
    </>
  );
}
