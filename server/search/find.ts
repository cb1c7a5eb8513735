import { type RawBuilder, type SqlBool, sql } from "kysely";
import { unwrapPasted } from "@/lib/text";
import { selectOwn } from "@/server/db/scoped";
import type { Tenant } from "@/server/tenant";
import { termsOf } from "./terms";

/** How many of the stored words that begin with a typed one are looked through. */
const COMPLETIONS = 300;

/** The payments that an id, a provider's reference or a pasted checkout address names. */
async function namedPayments(tenant: Tenant, text: string): Promise<string[]> {
  const id = /pay_\w{24}/.exec(text)?.[0];
  const spellings = [text, text.toUpperCase(), ...(id ? [id, `SBX-${id}`] : [])];
  const rows = await selectOwn(tenant, "attempts")
    .select("payment_id")
    .where((where) => where("id", "in", spellings).or("provider_reference", "in", spellings))
    .union(selectOwn(tenant, "payments").select("id as payment_id").where("id", "in", spellings))
    .union(selectOwn(tenant, "refunds").select("payment_id").where("id", "=", text))
    .union(
      selectOwn(tenant, "events").select("payment_id").where("id", "=", text).$narrowType<{ payment_id: string }>(),
    )
    .execute();
  return rows.flatMap(({ payment_id }) => payment_id ?? []);
}

/** The word itself if it is stored, so that order 10 is not buried under order 100; else the words that it begins. */
async function completionsOf(tenant: Tenant, word: string): Promise<string[]> {
  const rows = await selectOwn(tenant, "search_terms")
    .select("term")
    .where("term", ">=", word)
    .where("term", "<", `${word}\u{10FFFF}`)
    .orderBy("term")
    .limit(COMPLETIONS)
    .execute();
  return rows[0]?.term === word ? [word] : [...new Set(rows.map(({ term }) => term))];
}

/** A condition on `payments` for what was typed in the search box. */
export async function matching(tenant: Tenant, typed: string): Promise<RawBuilder<SqlBool>> {
  const text = unwrapPasted(typed);
  const having = (terms: string[]) =>
    selectOwn(tenant, "search_terms").select("payment_id").where("term", "=", sql<string>`any(${terms})`);
  const words = termsOf(text);
  const named = await namedPayments(tenant, text);
  if (named.length > 0) {
    // A provider's short reference can also be somebody's order number.
    const alike = words.length === 1 ? await having(words).limit(COMPLETIONS).execute() : [];
    return sql`payments.id = any(${[...named, ...alike.map(({ payment_id }) => payment_id)]})`;
  }
  const conditions: RawBuilder<SqlBool>[] = [];
  for (const word of words) conditions.push(sql`payments.id in ${having(await completionsOf(tenant, word))}`);
  return conditions.length === 0 ? sql`false` : sql.join(conditions, sql` and `).$castTo<SqlBool>();
}
