import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkFields } from "@/components/links/link-fields";
import { LinkStatus, priceOf } from "@/components/links/link-status";
import { ShareCard } from "@/components/links/share-card";
import { PaymentList } from "@/components/payments/payment-list";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { PROVIDER_LABELS } from "@/server/providers/registry";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { getLink } from "@/server/selling/links/queries";
import { editLinkAction, switchLinkAction } from "../actions";

export const metadata: Metadata = { title: "Payment link" };

export default async function LinkPage({ params, searchParams }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const { id } = await params;
  const link = await readOr404(member, id, (tenant) => getLink(tenant, id));
  const canManage = member.may("manage_payments");
  const sold = `${link.sold}${link.stock === null ? "" : ` of ${link.stock}`} sold, ${link.reserved} in open checkouts`;
  return (
    <>
      <PageHeader
        title={link.name}
        badge={<LinkStatus link={link} now={member.tenant.now()} />}
        lead={`${priceOf(link)} · ${sold}`}
        back={{ label: "Payment links", href: dashboardPath(member.tenant, "/links") }}
      >
        {canManage && (
          <ActionButton
            action={switchLinkAction}
            values={{ id, active: String(!link.active) }}
            label={link.active ? "Switch off" : "Switch on"}
          />
        )}
      </PageHeader>
      <ShareCard url={link.url} text={link.name} posterUrl={`${link.url}/poster`} />
      <PaymentList
        feed={await FEEDS.payments(member, { ...(await searchParams), payment_link_id: id })}
        providers={PROVIDER_LABELS}
        today={kathmanduDay(member.tenant.now())}
      />
      {canManage && (
        <Card title="Edit">
          <ActionForm action={editLinkAction} values={{ id }} submit="Save">
            <LinkFields link={link} />
          </ActionForm>
        </Card>
      )}
    </>
  );
}
