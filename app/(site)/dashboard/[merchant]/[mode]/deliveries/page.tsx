import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { DeliveryList } from "@/components/webhooks/delivery-list";
import { pageMember } from "@/server/accounts/auth/member";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const metadata: Metadata = { title: "Delivery log" };

export default async function Deliveries({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  return (
    <>
      <PageHeader title="Delivery log" lead="Each webhook that we sent, and what your server answered." />
      <DeliveryList feed={await FEEDS.deliveries(member, await searchParams)} />
    </>
  );
}
