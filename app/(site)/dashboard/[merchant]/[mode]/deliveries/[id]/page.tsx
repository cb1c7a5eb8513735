import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { PageHeader } from "@/components/ui/page-header";
import { DeliveryDetail } from "@/components/webhooks/delivery-detail";
import { DeliveryStatus } from "@/components/webhooks/delivery-status";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getDelivery } from "@/server/notices/webhooks/deliveries";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { replayAction } from "../../webhooks/actions";

export const metadata: Metadata = { title: "Delivery" };

export default async function DeliveryPage({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const { id } = await params;
  const delivery = await readOr404(member, id, (tenant) => getDelivery(tenant, id));
  return (
    <>
      {delivery.status === "pending" && <AutoRefresh seconds={2} />}
      <PageHeader
        title={delivery.event_type}
        badge={<DeliveryStatus delivery={delivery} />}
        back={{ label: "Delivery log", href: dashboardPath(member.tenant, "/deliveries") }}
      >
        {member.may("manage_integration") && <ActionButton action={replayAction} values={{ id }} label="Replay" />}
      </PageHeader>
      <DeliveryDetail delivery={delivery} basePath={dashboardPath(member.tenant)} />
    </>
  );
}
