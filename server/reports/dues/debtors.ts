import { sql } from "kysely";
import { daysBetween } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import type { Debtor } from "@/lib/dues";
import { paisa, sum } from "@/lib/money";
import type { DuesQuery } from "@/lib/schemas/billing-pages";
import type { List } from "@/lib/schemas/list";
import { BILLING_MESSAGES } from "@/lib/schemas/message";
import { isAnyOf, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { readBillingSettings } from "@/server/selling/billing/settings";
import { filterCustomers } from "@/server/selling/customers/queries";
import { pageByName } from "./customers";
import { invoicesIn } from "./totals";

/** By invoice, when a message last asked for it. One that failed or still waits has reminded nobody. */
async function lastReminders(
  tenant: Tenant,
  invoices: { id: string; created_at: Date }[],
): Promise<Map<string, string>> {
  if (invoices.length === 0) return new Map();
  const invoiceIds = invoices.map(({ id }) => id);
  // Under row-level security Postgres may not use the index on `invoice_ids`, so this goes by time.
  const since = new Date(Math.min(...invoices.map(({ created_at }) => created_at.getTime())));
  const sent = selectOwn(tenant, "messages")
    .select([sql<string>`unnest(invoice_ids)`.as("id"), sql`coalesce(accepted_at, created_at)`.as("at")])
    .where("created_at", ">=", since)
    .where("purpose", "in", BILLING_MESSAGES)
    .where("status", "in", ["accepted", "unknown", "captured"]);
  const rows = await tenant.db
    .selectFrom(sent.as("sent"))
    .select(["id", sql<Date>`max(at)`.as("at")])
    .where(isAnyOf("id", invoiceIds))
    .groupBy("id")
    .execute();
  return new Map(rows.map(({ id, at }) => [id, at.toISOString()]));
}

/** By name. Archived customers are here too: leaving does not end a debt. */
export async function listDebtors(tenant: Tenant, { month, group, ...page }: DuesQuery): Promise<List<Debtor>> {
  const open = invoicesIn(tenant, { month }).where("status", "=", "open");
  const owing = filterCustomers(tenant, { group })
    .where("amount_due", ">", paisa(0))
    .where("id", "in", open.select("customer_id"));
  const { data, has_more } = await pageByName(tenant, owing, page);
  const invoices = await open
    .select(["id", "number", "customer_id", "amount_due", "due_date", "created_at"])
    .where(
      isAnyOf(
        "customer_id",
        data.map(({ id }) => id),
      ),
    )
    .orderBy("due_date")
    .orderBy("seq")
    .execute();
  const reminders = await lastReminders(tenant, invoices);
  const { locale } = await readBillingSettings(tenant);
  const byCustomer = Map.groupBy(invoices, ({ customer_id }) => customer_id);
  const today = kathmanduDay(tenant.now());
  const debtors = data.map((customer): Debtor => {
    const own = byCustomer.get(customer.id) ?? [];
    const dueDate = own[0]?.due_date ?? today;
    return {
      ...customer,
      due: sum(own, ({ amount_due }) => amount_due),
      invoices: own.map(({ id, number }) => ({ id, number })),
      dueDate,
      daysLate: Math.max(0, daysBetween(dueDate, today)),
      remindedAt:
        own
          .flatMap(({ id }) => reminders.get(id) ?? [])
          .sort()
          .at(-1) ?? null,
      language: customer.locale ?? locale,
    };
  });
  return { data: debtors, has_more };
}
