import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { PaymentList } from "@/components/payments/payment-list";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { labelsToFilterBy } from "@/server/reports/dashboard/provider-labels";

export const generateMetadata = pageTitle((t) => t("Payments"));

export default async function Payments({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  return (
    <>
      <PageHeader title={t("Payments")}>
        {member.may("manage_payments") && (
          <ButtonLink look="primary" href={dashboardPath(member.tenant, "/payments/new")}>
            {t("Create payment")}
          </ButtonLink>
        )}
      </PageHeader>
      <PaymentList
        feed={await FEEDS.payments(member, await searchParams)}
        providers={await labelsToFilterBy(member, t)}
        today={kathmanduDay(member.tenant.now())}
      />
    </>
  );
}
