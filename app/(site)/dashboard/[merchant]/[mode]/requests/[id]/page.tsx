import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RequestDetail } from "@/components/requests/request-detail";
import { StatusCode } from "@/components/requests/status-code";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getRequest } from "@/server/platform/request-log/queries";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const metadata: Metadata = { title: "Request" };

export default async function RequestPage({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const { id } = await params;
  const request = await readOr404(member, id, (tenant) => getRequest(tenant, id));
  return (
    <>
      <PageHeader
        title={`${request.method} ${request.path.split("?")[0]}`}
        badge={<StatusCode status={request.status} />}
        back={{ label: "Request log", href: dashboardPath(member.tenant, "/requests") }}
      />
      <RequestDetail request={request} />
    </>
  );
}
