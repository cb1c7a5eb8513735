import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { type ShopOrder, warningFor } from "@/lib/orders";
import type { Seller } from "@/lib/seller";
import { OrderItem } from "./order-details";

/** On paper there are only the slips, whatever the dashboard has around them. */
const PRINT_STYLES = `@media print {
  @page { margin: 10mm }
  :root { color-scheme: light !important }
  body :not(#slips, #slips *, :has(#slips)) { display: none !important }
  :has(#slips), #slips { display: block !important; margin: 0 !important; padding: 0 !important; background: none !important }
  #slips > article + article { break-before: page }
}`;

function Slip({ order, seller, isTest }: { order: ShopOrder; seller: Seller; isTest: boolean }): ReactNode {
  const t = useLanguage();
  const label = "text-xs font-medium text-muted";
  const warning = warningFor(order);
  return (
    <article className="flex max-w-[13cm] flex-col divide-y divide-edge rounded-lg border border-edge bg-surface wrap-anywhere *:p-4">
      {isTest && <p className="font-semibold">{t("Test mode. No real money moves.")}</p>}
      <div>
        <p className={label}>{t("Sender")}</p>
        <p className="text-base font-semibold">{seller.name}</p>
        <p>
          {[seller.address, seller.phone, seller.pan && t("PAN {pan}", { pan: seller.pan })]
            .filter(Boolean)
            .join(" · ")}
        </p>
      </div>
      <div className="text-lg">
        <p className={label}>{t("Recipient")}</p>
        <p className="text-2xl font-semibold">{order.name}</p>
        <p className="font-semibold tabular-nums">{order.phone}</p>
        <p className="whitespace-pre-line">{order.address}</p>
        {order.delivery_option && (
          <p className="mt-1 text-sm">{t("Delivery: {option}", { option: order.delivery_option })}</p>
        )}
        {order.tracking && <p className="text-sm">{t("Tracking: {tracking}", { tracking: order.tracking })}</p>}
      </div>
      <OrderItem order={order} />
      <div>
        <p className="text-base font-semibold">{t("Paid. Collect no cash.")}</p>
        {warning && <p className="font-semibold text-warn">{t(warning)}</p>}
        <p className="mt-1 text-xs text-muted">{t.bothCalendars(order.ordered_at)}</p>
        <p className="text-xs text-muted">{[order.reference, order.id].filter(Boolean).join(" · ")}</p>
      </div>
    </article>
  );
}

/** One to a page. */
export function PackingSlips({ orders, ...shop }: { orders: ShopOrder[]; seller: Seller; isTest: boolean }): ReactNode {
  return (
    <div id="slips" className="grid items-start gap-4 lg:grid-cols-2">
      <style>{PRINT_STYLES}</style>
      {orders.map((order) => (
        <Slip key={order.id} order={order} {...shop} />
      ))}
    </div>
  );
}
