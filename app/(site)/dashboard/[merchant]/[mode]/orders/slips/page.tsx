import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { PrintButton } from "@/components/checkout/print-button";
import { PackingSlips } from "@/components/orders/packing-slips";
import { ButtonLink, buttonClass } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { MAX_ORDERS_AT_ONCE } from "@/lib/schemas/order";
import { pageMember } from "@/server/accounts/auth/member";
import { readSeller } from "@/server/accounts/merchants/seller";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { listOrders } from "@/server/selling/orders/queries";
import { orderQueryOf } from "../query";

export const generateMetadata = pageTitle((t) => t("Packing slips"));

export default async function Slips({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const query = orderQueryOf(await searchParams, MAX_ORDERS_AT_ONCE);
  const status = query.ids ? undefined : (query.status ?? "new");
  const { seller, list } = await member.read(async (tenant) => ({
    seller: await readSeller(tenant),
    list: await listOrders(tenant, { ...query, status }),
  }));
  const orders = list.data;
  return (
    <>
      <PageHeader
        title={t("Packing slips")}
        lead={t("{count, plural, one {# slip} other {# slips}}, one to a page.", { count: orders.length })}
        back={{
          label: t("Orders"),
          href: dashboardPath(member.tenant, `/orders?status=${status ?? orders[0]?.status ?? "new"}`),
        }}
      >
        {list.has_more && (
          <ButtonLink href={`?status=${status}&starting_after=${orders.at(-1)?.id}`}>{t("Next page")}</ButtonLink>
        )}
        {orders.length > 0 && (
          <PrintButton className={`${buttonClass("primary")} noscript:hidden`}>{t("Print")}</PrintButton>
        )}
      </PageHeader>
      <PackingSlips orders={orders} seller={seller} isTest={member.tenant.mode === "test"} />
    </>
  );
}
