// What a link's form asks, and what it says of a wrong answer.

import type { Language, Phrase } from "@/lib/language/language";
import { isSoldOut, unitPrices, unitsLeft } from "@/lib/link-price";
import { MAX_TOTAL, MIN_TOTAL, paisa, toDecimalRupees } from "@/lib/money";
import { parseTypedCount } from "@/lib/numbers";
import { asDialled } from "@/lib/phone";
import type { CustomerDetail, PaymentLink, Variant } from "@/lib/schemas/link";
import type { Payment } from "@/lib/schemas/payment";
import { cleanTyped } from "@/lib/text";
import type { Choice, OrderField } from "./order-fields";

/** From this few, the shopper is told how many are left. */
const FEW = 10;
const MAX_ANSWER_LENGTH = 500;

const DETAILS: { name: CustomerDetail; label: Phrase; complaint: Phrase; input: Partial<OrderField> }[] = [
  { name: "name", label: "Your name", complaint: "Type your name.", input: { autoComplete: "name", maxLength: 200 } },
  {
    name: "phone",
    label: "Mobile number",
    complaint: "Type ten digits that start with 96, 97 or 98, or a landline with its area code.",
    input: { autoComplete: "tel", inputMode: "tel" },
  },
  {
    name: "email",
    label: "Email",
    complaint: "Type an email address, like name@example.com.",
    input: { autoComplete: "email", inputMode: "email" },
  },
  {
    name: "address",
    label: "Delivery address",
    complaint: "Type the address to deliver to.",
    input: { autoComplete: "street-address" },
  },
];

export function fewLeft(t: Language, left: number): string | null {
  return left <= FEW ? t("Only {count, number} left", { count: left }) : null;
}

function variantChoice(t: Language, link: PaymentLink, variant: Variant): Choice {
  const value = variant.name;
  const left = unitsLeft(link, variant);
  if (left === 0) return { value, disabled: true, note: isSoldOut(variant) ? t("Sold out") : t("Being bought now") };
  const price = variant.amount ?? link.amount;
  const notes = [variant.stock !== null && fewLeft(t, left), price !== null && t.money(price)];
  return { value, note: notes.filter(Boolean).join(" · ") };
}

function mostOf(link: PaymentLink, variant?: Variant): number {
  const inOneVariant = (variant ? [variant] : link.variants).map((one) => unitsLeft(link, one));
  return Math.min(link.max_quantity, inOneVariant.length > 0 ? Math.max(...inOneVariant) : unitsLeft(link));
}

function choiceField(name: string, label: string, choices: Choice[]): OrderField[] {
  return choices.length === 0
    ? []
    : [{ name, label, choices, start: choices.length === 1 ? choices[0]?.value : undefined }];
}

/** An order as its form was filled in. */
function answersOf(link: PaymentLink, order: Payment): Record<string, string | null | undefined> {
  return {
    ...order.customer,
    phone: asDialled(order.customer?.phone ?? ""),
    address: order.shipping_address,
    variant: order.variant,
    delivery_option: order.delivery_option,
    quantity: String(order.quantity ?? 1),
    amount: toDecimalRupees(paisa(order.amount + (link.vat_included ? order.tax_amount : 0))),
    ...Object.fromEntries(order.custom_fields.map(({ key, value }) => [`custom_${key}`, value])),
  };
}

/** `changed` is the order that the form starts from. */
export function fieldsOf(t: Language, link: PaymentLink, changed?: Payment): OrderField[] {
  const fields = choiceField(
    "variant",
    t("Choose one"),
    link.variants.map((variant) => variantChoice(t, link, variant)),
  );
  if (unitPrices(link).length === 0)
    fields.push({ name: "amount", label: t("Amount in rupees"), inputMode: "decimal", autoComplete: "off" });
  if (link.max_quantity > 1) {
    const label = t("How many? (up to {most, number})", { most: mostOf(link) });
    fields.push({ name: "quantity", label, start: "1", inputMode: "numeric" });
  }
  const deliveries = link.delivery_options.map(({ name, amount, pickup }) => ({
    value: name,
    note: amount > 0 ? t.money(amount) : t("Free"),
    pickup,
  }));
  fields.push(...choiceField("delivery_option", t("Delivery"), deliveries));
  for (const { name, label, input } of DETAILS.filter((detail) => link.collect.includes(detail.name))) {
    // A browser would refuse to send a form whose required address is hidden.
    const required = name !== "address" || !deliveries.some(({ pickup }) => pickup);
    fields.push({ name, label: t(label), required, ...input });
  }
  for (const { key, label, required } of link.custom_fields)
    fields.push({ name: `custom_${key}`, label: required ? label : t("{label} (optional)", { label }), required });
  const answers = changed ? answersOf(link, changed) : {};
  return fields.map((field) => (answers[field.name] ? { ...field, start: answers[field.name] ?? "" } : field));
}

function variantComplaint(t: Language, variant: Variant | undefined): string {
  if (!variant) return t("Choose one of these.");
  const { name } = variant;
  return isSoldOut(variant)
    ? t("{name} has just sold out. Choose another.", { name })
    : t("Someone else has just taken the last {name}. Choose another, or look again in 15 minutes.", { name });
}

function textComplaint(t: Language, field: string, answer: string): string {
  const detail = DETAILS.find(({ name }) => name === field);
  const most = detail?.input.maxLength ?? MAX_ANSWER_LENGTH;
  if (answer.length > most) return t("Shorten this to {most, number} letters.", { most });
  return t(detail?.complaint ?? "Type an answer.");
}

function quantityComplaint(t: Language, link: PaymentLink, variant: Variant | undefined, typed: string): string {
  const most = mostOf(link, variant) || mostOf(link);
  if (most < link.max_quantity && (parseTypedCount(typed) ?? 0) > most)
    return t("{most, plural, one {Only # is} other {Only # are}} left.", { most });
  return most === 1 ? t("You can order only one.") : t("Type a whole number from 1 to {most, number}.", { most });
}

export function complaintOf(t: Language, link: PaymentLink, field: string, typed: Record<string, string>): string {
  const variant = link.variants.find(({ name }) => name === typed.variant);
  const answer = cleanTyped(typed[field] ?? "");
  switch (field) {
    case "variant":
      return variantComplaint(t, variant);
    case "delivery_option":
      return t("Choose one of these.");
    case "quantity":
      return quantityComplaint(t, link, variant, answer);
    case "amount":
      return t("Type an amount from {least} to {most}, like 500 or 1,250.50.", {
        least: t.money(link.min_amount ?? MIN_TOTAL),
        most: t.money(link.max_amount ?? MAX_TOTAL),
      });
    default:
      return textComplaint(t, field, answer);
  }
}
