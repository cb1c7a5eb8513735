import { kathmanduDay } from "@/lib/dates";
import { toDecimalRupees } from "@/lib/money";
import { itemName, type ShopOrder, warningFor } from "@/lib/orders";
import { asText } from "./cells";

/** What a courier asks of each parcel. */
export const COURIER_COLUMNS: Record<string, (order: ShopOrder) => string> = {
  "Order ID": (order) => order.id,
  Name: (order) => asText(order.name),
  // A spreadsheet leaves a mobile's ten digits alone, and a courier's upload wants nothing after them.
  Phone: ({ phone }) => (phone && /^9\d{9}$/.test(phone) ? phone : asText(phone)),
  // On one line, since a courier's upload may split rows at any line end.
  Address: (order) => asText(order.address?.replace(/\s*\n\s*/g, ", ")),
  "Delivery option": (order) => asText(order.delivery_option),
  Item: (order) => asText(itemName(order)),
  Variant: (order) => asText(order.variant),
  Quantity: (order) => String(order.quantity ?? ""),
  // Couriers collect cash unless they are told that there is none.
  "Cash to collect (Rs)": () => "0",
  "Value (Rs)": (order) => toDecimalRupees(order.total_amount),
  Notes: (order) => asText(order.custom_fields.map(({ label, value }) => `${label}: ${value}`).join("; ")),
  "Order reference": (order) => asText(order.reference),
  "Ordered (AD)": (order) => kathmanduDay(order.ordered_at),
  Tracking: (order) => asText(order.tracking),
  Warning: (order) => warningFor(order) ?? "",
};
