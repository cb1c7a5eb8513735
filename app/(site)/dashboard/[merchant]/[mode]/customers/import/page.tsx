import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { CustomerImport } from "@/components/customer-import/customer-import";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { spellDay } from "@/lib/month-grid";
import { dashboardPath } from "@/lib/paths";
import { usualStart } from "@/lib/plans";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { selectOwn } from "@/server/platform/db/scoped";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { importCustomersAction, previewImportAction } from "./actions";

export const generateMetadata = pageTitle((t) => t("Import customers"));

export default async function ImportCustomers({ params }: DashboardProps): Promise<ReactNode> {
  const { tenant } = await pageMember(params, "manage_billing");
  const t = await getLanguage();
  const plans = await selectOwn(tenant, "plans")
    .select(["id", "name", "kind", "calendar"])
    .where("archived", "=", false)
    .orderBy("name")
    .execute();
  const today = kathmanduDay(tenant.now());
  return (
    <>
      <PageHeader
        title={t("Import customers")}
        back={{ label: t("Customers"), href: dashboardPath(tenant, "/customers") }}
      />
      <CustomerImport
        previewAction={previewImportAction}
        importAction={importCustomersAction}
        plans={plans.map(({ id, name, ...plan }) => ({
          id,
          name,
          start: spellDay(plan.calendar, usualStart(plan, today), t.locale),
        }))}
        today={today}
      />
    </>
  );
}
