// Customers as an office looks for them: by name, and in its order.
import { type RawBuilder, type SelectQueryBuilder, sql } from "kysely";
import { normalizePhone } from "@/lib/phone";
import type { CustomerSearch } from "@/lib/schemas/billing-pages";
import type { Customer } from "@/lib/schemas/customer";
import type { List, PageQuery } from "@/lib/schemas/list";
import { toAsciiDigits } from "@/lib/text";
import type { DB } from "@/server/platform/db/generated";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { presentCustomer } from "@/server/selling/billing/present";
import { filterCustomers } from "@/server/selling/customers/queries";

/** Fewer digits are a roll number, and would match most phones. */
const PHONE_PART = /^\d{4,}$/;

/** Every word is in the name or the reference, or it is a phone in any spelling, or part of one. */
export function matchesCustomer(typed: string): RawBuilder<boolean> {
  const words = typed
    .split(/\s+/)
    .map(
      (word) =>
        sql`(strpos(lower(concat(name, ' ', reference)), lower(${word})) > 0 or reference = ${toAsciiDigits(word)})`,
    );
  const digits = toAsciiDigits(typed);
  const phone = normalizePhone(typed) ?? (PHONE_PART.test(digits) ? digits : null);
  return sql`(${sql.join(words, sql` and `)} or strpos(phone, ${phone}) > 0)`;
}

export async function pageByName(
  tenant: Tenant,
  query: SelectQueryBuilder<DB, "customers", object>,
  { limit, starting_after }: PageQuery,
): Promise<List<Customer>> {
  const cursor = selectOwn(tenant, "customers")
    .select([sql`lower(name)`.as("name"), "id"])
    .where("id", "=", starting_after ?? "");
  const rows = await (starting_after ? query.where(sql<boolean>`(lower(name), id) > ${cursor}`) : query)
    .selectAll()
    .orderBy(sql`lower(name)`)
    .orderBy("id")
    .limit(limit + 1)
    .execute();
  return { data: rows.slice(0, limit).map((row) => presentCustomer(tenant, row)), has_more: rows.length > limit };
}

export function searchCustomers(
  tenant: Tenant,
  { q, group, archived, ...page }: CustomerSearch,
): Promise<List<Customer>> {
  const query = filterCustomers(tenant, { group, archived: archived ?? "false" });
  return pageByName(tenant, q ? query.where(matchesCustomer(q)) : query, page);
}

export async function hasCustomers(tenant: Tenant): Promise<boolean> {
  return Boolean(await selectOwn(tenant, "customers").select("id").limit(1).executeTakeFirst());
}
