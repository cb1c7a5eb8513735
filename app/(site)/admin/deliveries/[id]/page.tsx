import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { PageHeader } from "@/components/ui/page-header";
import { DeliveryDetail } from "@/components/webhooks/delivery-detail";
import { DeliveryStatus } from "@/components/webhooks/delivery-status";
import { or404 } from "@/server/accounts/auth/member";
import { requireAdmin } from "@/server/runtime/admin/access";
import { inspectDelivery } from "@/server/runtime/admin/deliveries";
import { adminReplayAction } from "../../actions";

export const metadata: Metadata = { title: "Delivery" };

export default async function AdminDeliveryPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const admin = await requireAdmin();
  const { id } = await params;
  const delivery = await or404(id, () => inspectDelivery(admin, id));
  return (
    <>
      {delivery.status === "pending" && <AutoRefresh seconds={2} />}
      <PageHeader
        title={delivery.event_type}
        badge={<DeliveryStatus delivery={delivery} />}
        lead={`${delivery.merchant_name} · ${delivery.is_test ? "test" : "live"} mode`}
        back={{ label: "Webhook deliveries", href: "/admin" }}
      >
        <ActionButton action={adminReplayAction} values={{ id }} label="Replay" />
      </PageHeader>
      <DeliveryDetail delivery={delivery} />
    </>
  );
}
