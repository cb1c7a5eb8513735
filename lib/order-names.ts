import { asDialled } from "./phone";
import type { Payment } from "./schemas/payment";

type OrderNames = Record<"customer_name" | "description" | "reference", string | null>;

/** What a seller knows a payment by, in a line. */
export function nameOrder({ customer_name, description, reference }: OrderNames): string {
  return [customer_name, description, reference].filter(Boolean).join(" · ");
}

/** Who paid, and for what. */
export type OrderFacts = OrderNames & Record<"variant" | "customer_phone" | "customer_email", string | null>;
export type WithOrder<Row> = Row & { order: OrderFacts | undefined };

export function factsOf({ customer, description, reference, variant }: Payment): OrderFacts {
  const { name = null, phone = null, email = null } = customer ?? {};
  return { description, reference, variant, customer_name: name, customer_phone: phone, customer_email: email };
}

export function payerOf({ customer_name, customer_phone, customer_email }: OrderFacts): string | null {
  return customer_name || (customer_phone && asDialled(customer_phone)) || customer_email;
}

export function itemOf({ description, variant, reference }: OrderFacts): string {
  return [description, variant, reference].filter(Boolean).join(" · ");
}
