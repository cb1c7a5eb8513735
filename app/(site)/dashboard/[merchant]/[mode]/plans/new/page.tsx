import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { PlanFields } from "@/components/plans/plan-fields";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { createPlanAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("New plan"));

export default async function NewPlan({ params }: DashboardProps): Promise<ReactNode> {
  const [member, t] = await Promise.all([pageMember(params, "manage_billing"), getLanguage()]);
  return (
    <>
      <PageHeader title={t("New plan")} back={{ label: t("Plans"), href: dashboardPath(member.tenant, "/plans") }} />
      <Card>
        <ActionForm action={createPlanAction} submit={t("Create plan")}>
          <PlanFields />
        </ActionForm>
      </Card>
    </>
  );
}
