export type OrderNames = Record<"customer_name" | "description" | "reference", string | null>;

/** What a seller knows a payment by, in a line. */
export function nameOrder({ customer_name, description, reference }: OrderNames): string {
  return [customer_name, description, reference].filter(Boolean).join(" · ");
}
