import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RequestList } from "@/components/requests/request-list";
import { PageHeader } from "@/components/ui/page-header";
import { REQUEST_LOG_DAYS } from "@/lib/schemas/request-log";
import { pageMember } from "@/server/accounts/auth/member";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const metadata: Metadata = { title: "Request log" };

export default async function Requests({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  return (
    <>
      <PageHeader
        title="Request log"
        lead={`Requests made with your keys, kept for ${REQUEST_LOG_DAYS} days. Secrets are removed, and so is any number as long as a card's.`}
      />
      <RequestList feed={await FEEDS.requests(member, await searchParams)} />
    </>
  );
}
