import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { OrderList } from "@/components/orders/order-list";
import { OrderTabs } from "@/components/orders/order-tabs";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Empty } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import type { Phrase } from "@/lib/language/language";
import { dashboardPath } from "@/lib/paths";
import type { FulfillmentStatus } from "@/lib/schemas/order";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { countOrders, listOrders } from "@/server/selling/orders/queries";
import { markOrdersAction } from "./actions";
import { orderQueryOf } from "./query";

const PAGE_SIZE = 25;

const EMPTY: Record<FulfillmentStatus, Phrase> = {
  new: "A new order appears here as soon as it is paid.",
  packed: "Orders that you mark as packed wait here for the courier.",
  shipped: "Orders on their way are here. The customer's receipt shows the tracking number.",
  delivered: "Orders that have arrived are kept here.",
};

export const generateMetadata = pageTitle((t) => t("Orders"));

export default async function Orders({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const { status = "new", ...page } = orderQueryOf(await searchParams, PAGE_SIZE);
  const { counts, list } = await member.read(async (tenant) => ({
    counts: await countOrders(tenant),
    list: await listOrders(tenant, { ...page, status }),
  }));
  const toLinks = (text: ReactNode): ReactNode => (
    <Link href={dashboardPath(member.tenant, "/links")} className="link">
      {text}
    </Link>
  );
  const empty = Object.values(counts).some(Boolean) ? (
    <Empty title={t("No orders here")}>{t(EMPTY[status])}</Empty>
  ) : (
    <Empty title={t("No orders yet")}>
      {t.rich(
        "Share a <link>payment link</link> that has variants, has delivery, or asks for an address. What customers pay for appears here, ready to pack.",
        { link: toLinks },
      )}
    </Empty>
  );
  return (
    <>
      <AutoRefresh seconds={10} />
      <PageHeader title={t("Orders")} />
      <OrderTabs current={status} counts={counts} />
      <OrderList key={status} orders={list.data} status={status} action={markOrdersAction} empty={empty} />
      <Pager list={list} filters={{ status, starting_after: page.starting_after ?? "" }} />
    </>
  );
}
