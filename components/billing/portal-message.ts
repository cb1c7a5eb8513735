import type { Language } from "@/lib/language/language";
import type { Customer } from "@/lib/schemas/customer";

/** What goes above a link to pay in a chat. `t` is the customer's language, and `amount_due` what the link asks for. */
export function portalMessage(
  t: Language,
  merchant: string,
  { name, amount_due }: Pick<Customer, "name" | "amount_due">,
): string {
  return amount_due > 0
    ? t("{merchant}: {amount} is due for {name}.", { merchant, name, amount: t.money(amount_due) })
    : t("{merchant}: invoices and receipts for {name}.", { merchant, name });
}
