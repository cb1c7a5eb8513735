import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AllDeliveries } from "@/components/admin/all-deliveries";
import { PageHeader } from "@/components/ui/page-header";
import type { SearchParams } from "@/lib/feed";
import { requireAdmin } from "@/server/runtime/admin/access";
import { ADMIN_FEEDS } from "@/server/runtime/admin/feeds";

export const metadata: Metadata = { title: "Webhook deliveries" };

export default async function AdminHome({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const admin = await requireAdmin();
  return (
    <>
      <PageHeader
        title="Webhook deliveries"
        lead="Across all merchants. Opening one is noted in that merchant's audit log."
      />
      <AllDeliveries feed={await ADMIN_FEEDS.deliveries(admin, await searchParams)} />
    </>
  );
}
