import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { PlanTable } from "@/components/plans/plan-table";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { summarisePlans } from "@/server/selling/subscriptions/subscribers";

export const generateMetadata = pageTitle((t) => t("Plans"));

export default async function Plans({ params }: DashboardProps): Promise<ReactNode> {
  const [member, t] = await Promise.all([pageMember(params), getLanguage()]);
  const path = dashboardPath(member.tenant, "/plans");
  return (
    <>
      <PageHeader
        title={t("Plans")}
        lead={t("A plan is a fee that comes round. Each period's invoice is issued by itself.")}
      >
        {member.may("manage_billing") && (
          <ButtonLink look="primary" href={`${path}/new`}>
            {t("New plan")}
          </ButtonLink>
        )}
      </PageHeader>
      <PlanTable plans={await member.read(summarisePlans)} path={path} />
    </>
  );
}
