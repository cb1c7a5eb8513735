import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { LinkList } from "@/components/links/link-list";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const generateMetadata = pageTitle((t) => t("Payment links"));

export default async function Links({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  return (
    <>
      <PageHeader
        title={t("Payment links")}
        lead={t("One link for many shoppers, to share in a chat or print as a QR code.")}
      >
        {member.may("manage_payments") && (
          <ButtonLink look="primary" href={dashboardPath(member.tenant, "/links/new")}>
            {t("Create link")}
          </ButtonLink>
        )}
      </PageHeader>
      <LinkList feed={await FEEDS.links(member, await searchParams)} now={member.tenant.now()} />
    </>
  );
}
