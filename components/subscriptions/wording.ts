import type { Language } from "@/lib/language/language";
import type { Discount } from "@/lib/schemas/subscription";

/** "25%", or "Rs 200.00". */
export function discountOf(t: Language, discount: Discount): string {
  return "percent" in discount ? `${t.count(discount.percent)}%` : t.money(discount.amount);
}
