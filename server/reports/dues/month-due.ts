import { type Paisa, sum } from "@/lib/money";
import { ALL_MONTHS } from "@/lib/schemas/billing-pages";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

export interface MonthDue {
  amount: Paisa;
  /** Whether money would go to another month's invoice before it had paid all of this month's. */
  hasOlder: boolean;
}

/** What a customer's row on a month's Dues page asks for. Null for all months at once, and when nothing is left. */
export async function readMonthDue(tenant: Tenant, customerId: string, month: string): Promise<MonthDue | null> {
  if (month === ALL_MONTHS) return null;
  const open = await selectOwn(tenant, "invoices", { customer_id: customerId })
    .select(["billing_month", "amount_due"])
    .where("status", "=", "open")
    .orderBy("due_date")
    .orderBy("seq")
    .execute();
  const own = open.filter(({ billing_month }) => billing_month === month);
  if (own.length === 0) return null;
  return {
    amount: sum(own, ({ amount_due }) => amount_due),
    hasOlder: open.slice(0, own.length).some(({ billing_month }) => billing_month !== month),
  };
}
