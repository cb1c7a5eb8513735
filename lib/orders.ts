import type { Phrase } from "./language/language";
import type { FulfillmentStatus } from "./schemas/order";
import type { Payment } from "./schemas/payment";

/** A paid payment, as whoever packs it sees it. */
export interface ShopOrder
  extends Pick<
    Payment,
    | "id"
    | "description"
    | "variant"
    | "quantity"
    | "delivery_option"
    | "custom_fields"
    | "reference"
    | "tracking"
    | "total_amount"
  > {
  status: FulfillmentStatus;
  name: string | null;
  /** As it is dialled. */
  phone: string | null;
  address: string | null;
  /** The customer comes for it. */
  is_pickup: boolean;
  ordered_at: string;
  /** Why to look at its payment before sending it. */
  warning: "refunding" | "needs_review" | "refunded" | "partly_refunded" | null;
}

const WARNINGS: Record<NonNullable<ShopOrder["warning"]>, Phrase> = {
  refunding: "A refund is under way. Check before you send this.",
  needs_review: "Its payment needs attention. Check before you send this.",
  refunded: "This order was refunded.",
  partly_refunded: "Part of this order was refunded.",
};

const WARNINGS_ONCE_SENT: typeof WARNINGS = {
  ...WARNINGS,
  refunding: "A refund is under way.",
  needs_review: "Its payment needs attention.",
};

export function warningFor({ warning, status }: ShopOrder): Phrase | null {
  return warning && (status === "shipped" || status === "delivered" ? WARNINGS_ONCE_SENT : WARNINGS)[warning];
}

const DELIVERY_LABELS: Record<FulfillmentStatus, Phrase> = {
  new: "To pack",
  packed: "Packed",
  shipped: "Shipped",
  delivered: "Delivered",
};

/** A pickup that was marked as shipped, along with others, still waits in the shop. */
const PICKUP_LABELS: typeof DELIVERY_LABELS = {
  new: "To pack",
  packed: "Ready to collect",
  shipped: "Ready to collect",
  delivered: "Collected",
};

/** The last tab holds what was delivered and what was collected. */
export const TAB_LABELS: typeof DELIVERY_LABELS = { ...DELIVERY_LABELS, delivered: "Completed" };

export function progressOf({ status, is_pickup }: Pick<ShopOrder, "status" | "is_pickup">): Phrase {
  return (is_pickup ? PICKUP_LABELS : DELIVERY_LABELS)[status];
}

/** The item alone. A link writes the quantity into the description, and an order shows that by itself. */
export function itemName({ description, quantity }: ShopOrder): string {
  const suffix = ` × ${quantity}`;
  return description?.endsWith(suffix) ? description.slice(0, -suffix.length) : (description ?? "");
}

/** A tab with more orders than this says only so. */
export const MAX_COUNTED = 999;
