import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { GroupForm } from "@/components/plans/group-form";
import { PlanFacts } from "@/components/plans/plan-facts";
import { SubscriberList } from "@/components/plans/subscriber-list";
import { priceLine } from "@/components/plans/wording";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { parse } from "@/lib/parse";
import { dashboardPath } from "@/lib/paths";
import { subscriberQuery } from "@/lib/schemas/plan-forms";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { listJoiners } from "@/server/reports/dues/joiners";
import { getPlan } from "@/server/selling/subscriptions/plans";
import { listSubscribers } from "@/server/selling/subscriptions/subscribers";
import { archivePlanAction, subscribeGroupAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Plan"));

export default async function Plan({ params, searchParams }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const [member, t, { id }] = await Promise.all([pageMember(params), getLanguage(), params]);
  const query = parse(subscriberQuery, await searchParams);
  const { plan, subscribers, groups } = await readOr404(member, id, async (tenant) => {
    const plan = await getPlan(tenant, id);
    return { plan, subscribers: await listSubscribers(tenant, plan, query), groups: await listJoiners(tenant, id) };
  });
  const basePath = dashboardPath(member.tenant);
  const mayChange = member.may("manage_billing");
  const archive = { action: archivePlanAction, values: { id, archived: String(!plan.archived) } };
  return (
    <>
      <PageHeader
        title={plan.name}
        badge={plan.archived && <Badge tone="quiet">{t("Archived")}</Badge>}
        lead={priceLine(t, plan)}
        back={{ label: t("Plans"), href: `${basePath}/plans` }}
      >
        {mayChange && (
          <>
            <ButtonLink href={`${basePath}/plans/${id}/edit`}>{t("Edit")}</ButtonLink>
            {plan.archived ? (
              <ActionButton {...archive} label={t("Bring back")} />
            ) : (
              <ConfirmButton {...archive} label={t("Archive")} question={t("Archive this plan?")}>
                {t("It takes no new subscribers. Those who are on it go on being billed.")}
              </ConfirmButton>
            )}
          </>
        )}
      </PageHeader>
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <div className="flex min-w-0 flex-col gap-4 lg:order-2">
          {mayChange && !plan.archived && (
            <GroupForm
              plan={plan}
              groups={groups}
              today={kathmanduDay(member.tenant.now())}
              action={subscribeGroupAction}
            />
          )}
          <PlanFacts plan={plan} />
        </div>
        <SubscriberList list={subscribers} query={query} basePath={basePath} planId={id} />
      </div>
    </>
  );
}
