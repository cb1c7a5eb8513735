import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { CustomerForm } from "@/components/billing/customer-form";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { listGroups } from "@/server/selling/customers/queries";
import { createCustomerAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Add customer"));

export default async function NewCustomerPage({ params }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params, "manage_billing");
  const t = await getLanguage();
  return (
    <>
      <PageHeader
        title={t("Add customer")}
        back={{ label: t("Customers"), href: dashboardPath(member.tenant, "/customers") }}
      />
      <CustomerForm action={createCustomerAction} groups={await member.read(listGroups)} />
    </>
  );
}
