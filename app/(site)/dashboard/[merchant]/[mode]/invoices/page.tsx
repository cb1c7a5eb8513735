import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { InvoiceList } from "@/components/billing/invoice-list";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { listMonths } from "@/server/reports/dues/months";
import { listGroupNames } from "@/server/selling/customers/queries";

export const generateMetadata = pageTitle((t) => t("Invoices"));

export default async function InvoicesPage({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const choices = await member.read(async (tenant) => ({
    groups: await listGroupNames(tenant),
    months: (await listMonths(tenant)).billed,
  }));
  return (
    <>
      <PageHeader title={t("Invoices")}>
        {member.may("manage_billing") && (
          <ButtonLink look="primary" href={dashboardPath(member.tenant, "/invoices/new")}>
            {t("New invoice")}
          </ButtonLink>
        )}
      </PageHeader>
      <InvoiceList feed={await FEEDS.invoices(member, await searchParams)} {...choices} />
    </>
  );
}
