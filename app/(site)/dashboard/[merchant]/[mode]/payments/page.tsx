import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PaymentList } from "@/components/payments/payment-list";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { PROVIDER_LABELS } from "@/server/providers/registry";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const metadata: Metadata = { title: "Payments" };

export default async function Payments({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  return (
    <>
      <PageHeader title="Payments">
        {member.may("manage_payments") && (
          <ButtonLink look="primary" href={dashboardPath(member.tenant, "/payments/new")}>
            Create payment
          </ButtonLink>
        )}
      </PageHeader>
      <PaymentList
        feed={await FEEDS.payments(member, await searchParams)}
        providers={PROVIDER_LABELS}
        today={kathmanduDay(member.tenant.now())}
      />
    </>
  );
}
