import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RefundList } from "@/components/refunds/refund-list";
import { PageHeader } from "@/components/ui/page-header";
import { pageMember } from "@/server/accounts/auth/member";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const metadata: Metadata = { title: "Refunds" };

export default async function Refunds({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  return (
    <>
      <PageHeader
        title="Refunds"
        lead="“Requires action” means that you pay it back yourself, then record the reference."
      />
      <RefundList feed={await FEEDS.refunds(member, await searchParams)} />
    </>
  );
}
