import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkList } from "@/components/links/link-list";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const metadata: Metadata = { title: "Payment links" };

export default async function Links({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  return (
    <>
      <PageHeader title="Payment links" lead="One link for many shoppers, to share in a chat or print as a QR code.">
        {member.may("manage_payments") && (
          <ButtonLink look="primary" href={dashboardPath(member.tenant, "/links/new")}>
            Create link
          </ButtonLink>
        )}
      </PageHeader>
      <LinkList feed={await FEEDS.links(member, await searchParams)} now={member.tenant.now()} />
    </>
  );
}
