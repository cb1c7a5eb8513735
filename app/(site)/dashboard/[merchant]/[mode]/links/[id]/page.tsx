import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { LinkStatus } from "@/components/links/link-status";
import { LinkStock } from "@/components/links/link-stock";
import { priceLine } from "@/components/links/price";
import { ShareCard } from "@/components/links/share-card";
import { PaymentList } from "@/components/payments/payment-list";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { ONLINE_LABELS } from "@/server/providers/registry";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { getLink } from "@/server/selling/links/queries";
import { switchLinkAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Payment link"));

export default async function LinkPage({ params, searchParams }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const { id } = await params;
  const link = await readOr404(member, id, (tenant) => getLink(tenant, id));
  const canManage = member.may("manage_payments");
  const t = await getLanguage();
  return (
    <>
      <PageHeader
        title={link.name}
        badge={<LinkStatus link={link} now={member.tenant.now()} />}
        lead={priceLine(t, link) ?? t("Any amount")}
        back={{ label: t("Payment links"), href: dashboardPath(member.tenant, "/links") }}
      >
        {canManage && (
          <ButtonLink href={dashboardPath(member.tenant, `/links/${id}/edit`)}>{t("Edit link")}</ButtonLink>
        )}
        {canManage && (
          <ActionButton
            action={switchLinkAction}
            values={{ id, active: String(!link.active) }}
            label={link.active ? t("Switch off") : t("Switch on")}
          />
        )}
      </PageHeader>
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <ShareCard url={link.url} text={link.name} posterUrl={`${link.url}/poster`} />
        <LinkStock link={link} />
      </div>
      <PaymentList
        feed={await FEEDS.payments(member, { ...(await searchParams), payment_link_id: id })}
        providers={ONLINE_LABELS}
        today={kathmanduDay(member.tenant.now())}
      />
    </>
  );
}
