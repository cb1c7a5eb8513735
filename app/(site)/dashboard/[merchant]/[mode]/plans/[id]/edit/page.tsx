import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { PlanFields } from "@/components/plans/plan-fields";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { getPlan } from "@/server/selling/subscriptions/plans";
import { editPlanAction } from "../../actions";

export const generateMetadata = pageTitle((t) => t("Edit plan"));

export default async function EditPlan({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const [member, t, { id }] = await Promise.all([pageMember(params, "manage_billing"), getLanguage(), params]);
  const plan = await readOr404(member, id, (tenant) => getPlan(tenant, id));
  const { kind, calendar, interval_months } = plan;
  return (
    <>
      <PageHeader
        title={t("Edit plan")}
        lead={t("A change applies from each subscriber's next period. Invoices that are issued stay as they are.")}
        back={{ label: plan.name, href: dashboardPath(member.tenant, `/plans/${id}`) }}
      />
      <Card>
        <ActionForm
          action={editPlanAction}
          values={{ id, kind, calendar, interval_months: String(interval_months) }}
          submit={t("Save")}
        >
          <PlanFields saved={plan} />
        </ActionForm>
      </Card>
    </>
  );
}
