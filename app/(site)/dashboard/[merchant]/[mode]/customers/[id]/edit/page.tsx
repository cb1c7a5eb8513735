import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { CustomerForm } from "@/components/billing/customer-form";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { getCustomer, listGroups } from "@/server/selling/customers/queries";
import { changeCustomerAction } from "../../actions";

export const generateMetadata = pageTitle((t) => t("Edit customer"));

export default async function EditCustomerPage({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params, "manage_billing");
  const t = await getLanguage();
  const { id } = await params;
  const customer = await readOr404(member, id, (tenant) => getCustomer(tenant, id));
  return (
    <>
      <PageHeader
        title={t("Edit customer")}
        back={{ label: customer.name, href: dashboardPath(member.tenant, `/customers/${id}`) }}
      />
      <CustomerForm action={changeCustomerAction} groups={await member.read(listGroups)} saved={customer} />
    </>
  );
}
