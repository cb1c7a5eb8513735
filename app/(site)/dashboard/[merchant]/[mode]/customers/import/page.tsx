import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CustomerImport } from "@/components/customer-import/customer-import";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { selectOwn } from "@/server/platform/db/scoped";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { importCustomersAction, previewImportAction } from "./actions";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getLanguage())("Import customers") };
}

export default async function ImportCustomers({ params }: DashboardProps): Promise<ReactNode> {
  const { tenant } = await pageMember(params, "manage_billing");
  const t = await getLanguage();
  const plans = await selectOwn(tenant, "plans")
    .select(["id", "name"])
    .where("archived", "=", false)
    .orderBy("name")
    .execute();
  return (
    <>
      <PageHeader
        title={t("Import customers")}
        back={{ label: t("Customers"), href: dashboardPath(tenant, "/customers") }}
      />
      <CustomerImport
        previewAction={previewImportAction}
        importAction={importCustomersAction}
        plans={plans.map(({ id, name }) => [id, name])}
        today={kathmanduDay(tenant.now())}
      />
    </>
  );
}
