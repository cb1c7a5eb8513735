import type { Language } from "./language/language";
import { asDialled } from "./phone";

type OrderNames = Record<"customer_name" | "description" | "reference", string | null>;

/** What a seller knows a payment by, in a line. */
export function nameOrder({ customer_name, description, reference }: OrderNames): string {
  return [customer_name, description, reference].filter(Boolean).join(" · ");
}

/** Who paid, and for what. */
export type OrderFacts = OrderNames &
  Record<"variant" | "customer_phone" | "customer_email" | "provider_reference" | "cashier_id", string | null>;
export type WithOrder<Row> = Row & { order: OrderFacts | undefined };

/** No provider tells who paid, so a payment with no customer goes by the code on the payer's own receipt. */
export function payerOf(t: Language, order: OrderFacts): string | null {
  const { customer_name, customer_phone, customer_email, provider_reference, cashier_id } = order;
  if (cashier_id) return t("Counter sale");
  return customer_name || (customer_phone && asDialled(customer_phone)) || customer_email || provider_reference;
}

/** A link ends a description with the quantity, which is shown in the reader's digits, also within an order's name. */
export function showDescription(t: Language, description: string | null): string | undefined {
  return description?.replace(/ × ([1-9]\d{0,2})(?=$| · )/g, (_, quantity) => ` × ${t.count(Number(quantity))}`);
}

/** A counter sale has no item, and is told from the next by its code. */
export function itemOf(t: Language, order: OrderFacts): string {
  const { description, variant, reference, provider_reference, cashier_id } = order;
  if (cashier_id) return provider_reference ?? "";
  return [showDescription(t, description), variant, reference].filter(Boolean).join(" · ");
}
