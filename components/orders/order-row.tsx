import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "@/components/ui/link";
import { usePlace } from "@/components/ui/place";
import { progressOf, type ShopOrder, TAB_LABELS, warningFor } from "@/lib/orders";
import { OrderItem, Recipient } from "./order-details";
import { OrderSteps } from "./order-steps";
import { ProgressBadge } from "./progress-badge";

interface Props {
  order: ShopOrder;
  canMark: boolean;
  /** In a list, the box that ticks it. */
  checkbox?: ReactNode;
}

export function OrderRow({ order, canMark, checkbox }: Props): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  const warning = warningFor(order);
  return (
    <div className="grid items-start gap-3 p-4 lg:grid-cols-[1fr_1fr_15rem] lg:gap-x-6">
      {warning && (
        <p className="col-span-full flex gap-2 rounded-md bg-warn-soft px-3 py-2 font-medium text-warn">
          <TriangleAlert size={16} aria-hidden className="mt-0.5 shrink-0" />
          {t(warning)}
        </p>
      )}
      <div className="flex min-w-0 gap-3">
        {checkbox}
        <div className="min-w-0">
          <OrderItem order={order} />
          {checkbox && progressOf(order) !== TAB_LABELS[order.status] && (
            <p className="mt-1">
              <ProgressBadge order={order} />
            </p>
          )}
          {checkbox && (
            <Link
              href={path(`/payments/${order.id}`)}
              className="mt-1 inline-block min-h-6 text-muted underline decoration-edge underline-offset-2 wrap-anywhere hover:text-ink"
            >
              {[t.money(order.total_amount), t.dateTime(order.ordered_at), order.reference].filter(Boolean).join(" · ")}
            </Link>
          )}
        </div>
      </div>
      <Recipient order={order} />
      {canMark ? (
        <OrderSteps order={order} />
      ) : (
        order.tracking && <p className="wrap-anywhere">{t("Tracking: {tracking}", { tracking: order.tracking })}</p>
      )}
    </div>
  );
}
