// The dashboard's form for a link. An empty field clears its value, so each is null rather than absent.

import { z } from "zod";
import { nestFields } from "@/lib/nest-fields";
import { rangeEnd, text } from "./fields";
import { ticked, typedCount, typedRupees } from "./form-fields";
import { customFieldInput, deliveryOptionInput, type LinkInput, linkInput, MAX_ROWS, variantInput } from "./link";

const { name, description, max_quantity, stock, collect } = linkInput.shape;
const rupees = typedRupees.nullable().default(null);

const units = typedCount.pipe(stock.unwrap().unwrap());

/** A seller counts what is left. `sold` is as the form was opened, so a sale since then still comes off. */
const counted = { stock: units.nullable().default(null), sold: units.default(0) };

/** By the number that the form gave each row. A row that was left empty sends nothing. */
function rows<Row>(row: z.ZodType<Row>, most: number): z.ZodType<Record<string, Row>> {
  return z
    .record(z.string().regex(/^\d{1,6}$/), row)
    .refine((all) => Object.keys(all).length <= most, `must be at most ${most} items`)
    .default({});
}

const fields = z.object({
  name,
  description: description.default(null),
  photo: z.instanceof(File, { error: "must be a PNG, JPEG or WebP picture" }).optional(),
  remove_photo: ticked,
  pricing: z.enum(["fixed", "open"]).optional(),
  amount: rupees,
  min_amount: rupees,
  max_amount: rupees,
  vat: z.enum(["none", "added", "included"]).default("none"),
  max_quantity: typedCount.pipe(max_quantity.unwrap()).default(1),
  ...counted,
  variants: rows(
    z.object({ id: text(64).optional(), name: variantInput.shape.name, amount: rupees, ...counted }),
    MAX_ROWS.variants,
  ),
  delivery_options: rows(
    z.object({ name: deliveryOptionInput.shape.name, amount: typedRupees.prefault("0"), pickup: ticked }),
    MAX_ROWS.delivery_options,
  ),
  custom_fields: rows(customFieldInput.partial({ key: true }).extend({ required: ticked }), MAX_ROWS.custom_fields),
  collect: collect.default([]),
  expires_at: rangeEnd("to").nullable().default(null),
});
export type LinkFormInput = z.infer<typeof fields>;

/** The form hides these, and a browser sends them all the same. */
const HIDDEN_BY_PRICING = new Map<unknown, RegExp>([
  ["fixed", /^(min|max)_amount$/],
  ["open", /^(amount|max_quantity|variants\.\d+\.amount)$/],
]);

function shownFields(sent: Record<string, unknown>): Record<string, unknown> {
  const hidden = HIDDEN_BY_PRICING.get(sent.pricing);
  return nestFields(Object.fromEntries(Object.entries(sent).filter(([field]) => !hidden?.test(field))));
}

export const linkForm = z.preprocess(shownFields, fields);
export const linkEditForm = z.preprocess(shownFields, fields.extend({ id: text(64) }));

function stockOf({ stock: left, sold }: { stock: number | null; sold: number }): number | null {
  return left === null ? null : left + sold;
}

/** Readable where the label is in English, since programs find an answer by its key. */
function newKey(label: string, taken: Set<string | undefined>): string {
  const stem =
    label
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("_")
      .slice(0, 32) ?? "question";
  let key = stem;
  for (let number = 2; taken.has(key); number++) key = `${stem}_${number}`;
  taken.add(key);
  return key;
}

export function linkInputOf(form: LinkFormInput): LinkInput {
  const { name, description, amount, min_amount, max_amount, max_quantity, collect, expires_at } = form;
  const questions = Object.values(form.custom_fields);
  const keys = new Set(questions.map(({ key }) => key?.toLowerCase()));
  return {
    ...{ name, description, amount, min_amount, max_amount, max_quantity, collect, expires_at },
    vat: form.vat !== "none",
    vat_included: form.vat === "included",
    stock: stockOf(form),
    variants: Object.values(form.variants).map((row) => ({
      id: row.id,
      name: row.name,
      amount: row.amount,
      stock: stockOf(row),
    })),
    delivery_options: Object.values(form.delivery_options),
    custom_fields: questions.map((row) => ({ ...row, key: row.key ?? newKey(row.label, keys) })),
  };
}

/** The form's name for a field of the input. Rows keep their numbers when one before them is removed or left empty. */
export function formFieldOf(form: LinkFormInput, param: string): string {
  const [list, index, field] = param.split(".");
  if (list !== "variants" && list !== "delivery_options" && list !== "custom_fields") return param;
  return `${list}.${Object.keys(form[list])[Number(index)]}.${field}`;
}
