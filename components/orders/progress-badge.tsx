import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { progressOf, type ShopOrder } from "@/lib/orders";

export function ProgressBadge({ order }: { order: ShopOrder }): ReactNode {
  return <Badge tone={order.status === "delivered" ? "good" : "info"}>{useLanguage()(progressOf(order))}</Badge>;
}
