// What was billed and what is left, for one month or all.
import { type SelectQueryBuilder, sql } from "kysely";
import { kathmanduDay } from "@/lib/dates";
import type { Ageing, DuesTotals, GroupDues } from "@/lib/dues";
import { type Paisa, sum } from "@/lib/money";
import { ALL_MONTHS, type DuesQuery } from "@/lib/schemas/billing-pages";
import type { DB } from "@/server/platform/db/generated";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { compareGroups } from "@/server/selling/customers/queries";
import { filterInvoices } from "@/server/selling/invoices/queries";

type Filter = Pick<DuesQuery, "month" | "group">;

export function invoicesIn(tenant: Tenant, { month, group }: Filter): SelectQueryBuilder<DB, "invoices", object> {
  return filterInvoices(tenant, { group, billing_month: month === ALL_MONTHS ? undefined : month });
}

/** Class 9 comes before class 10, and those in no group last. */
export async function totalByGroup(tenant: Tenant, filter: Filter): Promise<GroupDues[]> {
  const byCustomer = invoicesIn(tenant, filter)
    .select([
      "customer_id",
      sql`sum(total_amount + late_fee - amount_forgiven)::bigint`.as("billed"),
      sql`sum(amount_paid)::bigint`.as("paid"),
      sql`sum(amount_due)::bigint`.as("due"),
    ])
    .where("status", "in", ["open", "paid", "uncollectible"])
    .groupBy("customer_id");
  const groups = await selectOwn(tenant, "customers")
    .innerJoin(byCustomer.as("sums"), "sums.customer_id", "customers.id")
    .select([
      "group_name as group",
      sql<Paisa>`sum(billed)::bigint`.as("billed"),
      sql<Paisa>`sum(paid)::bigint`.as("paid"),
      sql<Paisa>`sum(due)::bigint`.as("due"),
      sql<Paisa>`sum(billed - paid - due)::bigint`.as("writtenOff"),
      sql<number>`count(*) filter (where billed = paid)`.as("havePaid"),
      sql<number>`count(*) filter (where due > 0)`.as("haveNotPaid"),
    ])
    .groupBy("group_name")
    .execute();
  return groups.sort((a, b) =>
    a.group && b.group ? compareGroups(a.group, b.group) : Number(!a.group) - Number(!b.group),
  );
}

export function addUp(groups: GroupDues[]): DuesTotals {
  const of = (name: keyof DuesTotals): Paisa => sum(groups, (group) => group[name]);
  return {
    billed: of("billed"),
    paid: of("paid"),
    due: of("due"),
    writtenOff: of("writtenOff"),
    havePaid: of("havePaid"),
    haveNotPaid: of("haveNotPaid"),
  };
}

export function readAgeing(tenant: Tenant, filter: Filter): Promise<Ageing> {
  const daysLate = sql`${kathmanduDay(tenant.now())}::date - due_date::date`;
  const dueWhen = (days: string) =>
    sql<Paisa>`coalesce(sum(due) filter (where ${daysLate} ${sql.raw(days)}), 0)::bigint`;
  const byDay = invoicesIn(tenant, filter)
    .select(["due_date", sql`sum(amount_due)`.as("due")])
    .where("status", "=", "open")
    .groupBy("due_date");
  return tenant.db
    .selectFrom(byDay.as("days"))
    .select([
      dueWhen("<= 0").as("notYet"),
      dueWhen("between 1 and 30").as("upTo30"),
      dueWhen("between 31 and 60").as("upTo60"),
      dueWhen("between 61 and 90").as("upTo90"),
      dueWhen("> 90").as("over90"),
    ])
    .executeTakeFirstOrThrow();
}

export function readOverdue(tenant: Tenant): Promise<{ amount: Paisa; customers: number }> {
  return selectOwn(tenant, "invoices")
    .select([
      sql<Paisa>`coalesce(sum(amount_due), 0)::bigint`.as("amount"),
      sql<number>`count(distinct customer_id)`.as("customers"),
    ])
    .where("status", "=", "open")
    .where("due_date", "<", kathmanduDay(tenant.now()))
    .executeTakeFirstOrThrow();
}
