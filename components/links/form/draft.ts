import { type Paisa, paisa, parseTypedRupees } from "@/lib/money";
import { parseTypedCount } from "@/lib/numbers";
import { customerDetail, type PaymentLink } from "@/lib/schemas/link";

/** The link that a form would make, for its preview. What is half typed counts as empty. */
export function draftOf(form: FormData, image_url: string | null): PaymentLink {
  const typed = (name: string): string => String(form.get(name) ?? "").trim();
  const count = (name: string): number | null => parseTypedCount(typed(name));
  function rupees(name: string): Paisa | null {
    const result = parseTypedRupees(typed(name));
    return "amount" in result ? result.amount : null;
  }
  const isFixed = typed("pricing") !== "open";
  const price = (name: string): Paisa | null => (isFixed ? (rupees(name) ?? rupees("amount") ?? paisa(0)) : null);
  /** What the fields' names begin with, for each row that has been named, and not twice. */
  function rows(list: string, field: string): string[] {
    const names = [...form.keys()].filter(
      (name) => name.startsWith(`${list}.`) && name.endsWith(`.${field}`) && typed(name),
    );
    return [...new Map(names.map((name) => [typed(name), name.slice(0, -field.length)])).values()];
  }
  const unsold = { sold: 0, reserved: 0 };
  return {
    ...{ id: "", url: "", is_test: false, active: true, expires_at: null, created_at: "", image_url, ...unsold },
    name: typed("name"),
    description: typed("description") || null,
    amount: price("amount"),
    min_amount: null,
    max_amount: null,
    vat: typed("vat") === "added" || typed("vat") === "included",
    vat_included: typed("vat") === "included",
    max_quantity: isFixed ? (count("max_quantity") ?? 1) : 1,
    stock: count("stock"),
    variants: rows("variants", "name").map((row) => ({
      id: row,
      name: typed(`${row}name`),
      amount: price(`${row}amount`),
      stock: count(`${row}stock`),
      ...unsold,
    })),
    delivery_options: rows("delivery_options", "name").map((row) => ({
      name: typed(`${row}name`),
      amount: rupees(`${row}amount`) ?? paisa(0),
      pickup: form.has(`${row}pickup`),
    })),
    custom_fields: rows("custom_fields", "label").map((row) => ({
      key: row,
      label: typed(`${row}label`),
      required: form.has(`${row}required`),
    })),
    collect: customerDetail.options.filter((name) => form.getAll("collect[]").includes(name)),
  };
}
