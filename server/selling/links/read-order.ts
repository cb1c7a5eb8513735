// What a shopper chose on a link's form, priced from the stored link. The form sends choices, and never a price.
import type { z } from "zod";
import { unitPrices, unitsLeft, withVat } from "@/lib/link-price";
import { MAX_TOTAL, MIN_TOTAL, type Paisa, paisa } from "@/lib/money";
import { parseTypedCount } from "@/lib/numbers";
import { check } from "@/lib/parse";
import { email, phone, text } from "@/lib/schemas/fields";
import { typedRupees } from "@/lib/schemas/form-fields";
import type { CustomerDetail, PaymentLink } from "@/lib/schemas/link";
import { shippingAddress } from "@/lib/schemas/order";
import type { PaymentInput } from "@/lib/schemas/payment";
import { cleanTyped } from "@/lib/text";
import type { FromLink } from "@/server/money/payments/create";

/** The names of the form's fields. A variant and a delivery option are sent by their names. */
export type LinkField = CustomerDetail | "amount" | "quantity" | "variant" | "delivery_option" | `custom_${string}`;

const DETAILS = { name: text(200), phone, email, address: shippingAddress };
const ANSWER = text(500);

function typedSubtotal(link: PaymentLink, typed: string, delivery: number): Paisa | undefined {
  const chosen = typedRupees.safeParse(typed).data;
  if (chosen === undefined || chosen < (link.min_amount ?? MIN_TOTAL) || chosen > (link.max_amount ?? MAX_TOTAL))
    return;
  const { amount, tax_amount } = withVat(chosen, link);
  return amount + tax_amount + delivery > MAX_TOTAL ? undefined : chosen;
}

export function readOrder(
  link: PaymentLink,
  form: FormData,
): { input: PaymentInput; fromLink: FromLink } | { wrong: LinkField[] } {
  const wrong: LinkField[] = [];
  const typed = (name: LinkField): string => cleanTyped(String(form.get(name) ?? ""));
  function read(name: LinkField, schema: z.ZodType<string>, isRequired: boolean): string | undefined {
    if (!isRequired && typed(name) === "") return;
    const result = check(schema, typed(name));
    if ("value" in result) return result.value;
    wrong.push(name);
  }
  function choose<Choice extends { name: string }>(name: LinkField, choices: Choice[]): Choice | undefined {
    return choices.find((choice) => choice.name === typed(name));
  }

  const onOffer = link.variants.filter((variant) => unitsLeft(link, variant) > 0);
  const variant = choose("variant", onOffer);
  if (link.variants.length > 0 && !variant) wrong.push("variant");
  const quantity = parseTypedCount(typed("quantity") || "1") ?? 0;
  if (quantity < 1 || quantity > Math.min(link.max_quantity, unitsLeft(link, variant))) wrong.push("quantity");
  const delivery = choose("delivery_option", link.delivery_options);
  const isTyped = unitPrices(link).length === 0;
  const subtotal = isTyped
    ? typedSubtotal(link, typed("amount"), delivery?.amount ?? 0)
    : (variant?.amount ?? link.amount ?? 0) * quantity;
  if (subtotal === undefined) wrong.push("amount");
  if (link.delivery_options.length > 0 && !delivery) wrong.push("delivery_option");

  const asked = link.collect.filter((name) => name !== "address" || !delivery?.pickup);
  const { address, ...customer } = Object.fromEntries(asked.map((name) => [name, read(name, DETAILS[name], true)]));
  const custom_fields = link.custom_fields.flatMap(({ key, label, required }) => {
    const value = read(`custom_${key}`, ANSWER, required);
    return value === undefined ? [] : [{ key, label, value }];
  });
  if (wrong.length > 0 || subtotal === undefined) return { wrong };

  return {
    input: {
      ...withVat(paisa(subtotal), link),
      delivery_charge: delivery?.amount,
      description: quantity > 1 ? `${link.name} × ${quantity}` : link.name,
      customer,
      shipping_address: address,
      // Programs have read the address here since before it had a field of its own.
      metadata: address ? { address } : undefined,
    },
    fromLink: {
      payment_link_id: link.id,
      quantity,
      variant_id: variant?.id ?? null,
      variant: variant?.name ?? null,
      delivery_option: delivery?.name ?? null,
      custom_fields,
    },
  };
}
