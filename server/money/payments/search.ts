import { type RawBuilder, type SelectQueryBuilder, sql } from "kysely";
import type { PaymentQuery } from "@/lib/schemas/payment";
import { unwrapPasted } from "@/lib/text";
import type { PaymentRow } from "@/server/money/state/rows";
import type { DB } from "@/server/platform/db/generated";
import { hopThrough } from "@/server/platform/db/hop";
import { comesAfter } from "@/server/platform/db/paging";
import { executeTogether } from "@/server/platform/db/pipeline";
import { deleteOwn, isAnyOf, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { termsOf, termsOfNumber, termsOfPayment } from "./search-terms";

/** How many of the stored words that begin with a typed one are looked through. */
const COMPLETIONS = 300;
const DISTINCT_COMPLETIONS = 50;
/** A status with fewer payments than this is quicker to go through than a common word. */
const RARE_STATUS = 5000;

type Payments = SelectQueryBuilder<DB, "payments", object>;

/** A typed word, as it is stored. */
interface Word {
  terms: string[];
  /** How many payments have it, counted up to `COMPLETIONS`. */
  count: number;
}

/** The payments that an id, a provider's reference or a pasted checkout address names. */
async function namedPayments(tenant: Tenant, text: string): Promise<string[]> {
  const id = /pay_\w{24}/.exec(text)?.[0];
  const spellings = [text, text.toUpperCase(), ...(id ? [id, `SBX-${id}`] : [])];
  const rows = await selectOwn(tenant, "attempts")
    .select("payment_id")
    .where((where) => where("id", "in", spellings).or("provider_reference", "in", spellings))
    .union(selectOwn(tenant, "payments").select("id as payment_id").where("id", "in", spellings))
    .union(selectOwn(tenant, "refunds", { id: text }).select("payment_id"))
    .union(selectOwn(tenant, "events", { id: text }).select("payment_id").$narrowType<{ payment_id: string }>())
    .execute();
  return rows.flatMap(({ payment_id }) => payment_id ?? []);
}

/** Hops from each stored word to the next, so that a common one does not crowd out those after it. */
function distinctCompletions(tenant: Tenant, prefix: string): Promise<string[]> {
  const firstAfter = (previous: RawBuilder<string>) =>
    selectOwn(tenant, "search_terms")
      .select("term")
      .where("term", ">", previous)
      .where("term", "<", `${prefix}\u{10FFFF}`)
      .orderBy("term")
      .limit(1);
  return hopThrough(tenant.db, prefix, firstAfter, DISTINCT_COMPLETIONS);
}

/** The word itself if it is stored, so that order 10 is not buried under order 100; else the words that it begins. */
async function lookUp(tenant: Tenant, word: string): Promise<Word> {
  const rows = await selectOwn(tenant, "search_terms")
    .select("term")
    .where("term", ">=", word)
    .where("term", "<", `${word}\u{10FFFF}`)
    .orderBy("term")
    .limit(COMPLETIONS)
    .execute();
  const found = rows[0]?.term === word ? rows.filter(({ term }) => term === word) : rows;
  const terms = [...new Set(found.map(({ term }) => term))];
  const mayHideOthers = found.length === COMPLETIONS && terms[0] !== word && terms.length < DISTINCT_COMPLETIONS;
  return { terms: mayHideOthers ? await distinctCompletions(tenant, word) : terms, count: found.length };
}

async function isRare(payments: Payments): Promise<boolean> {
  return (await payments.select("seq").offset(RARE_STATUS).limit(1).execute()).length === 0;
}

/** Reads the payments and each term's in step, from the newest back, which costs far less a row than a lookup. */
async function joinTerms(tenant: Tenant, payments: Payments, terms: string[], page: PaymentQuery): Promise<string[]> {
  let joined = payments.select("id");
  for (const term of terms) {
    joined = joined.where(sql<boolean>`(merchant_id, mode, created_at, seq) in (
      select merchant_id, mode, created_at, seq from search_terms where term = ${term})`);
  }
  if (page.starting_after) joined = joined.where(comesAfter("payments", "payments", page.starting_after));
  const newest = joined.orderBy("created_at", "desc").orderBy("seq", "desc");
  // Postgres expects almost no matches, and so would find them all and sort. It must take the indexes' own order.
  const [, rows] = await executeTogether(
    tenant.db,
    sql`select set_config('enable_sort', 'off', true), set_config('max_parallel_workers_per_gather', '0', true)`.compile(
      tenant.db,
    ),
    newest.limit(page.limit + 1).compile(),
    sql`select set_config('enable_sort', null, true), set_config('max_parallel_workers_per_gather', null, true)`.compile(
      tenant.db,
    ),
  );
  return rows.map(({ id }) => id);
}

/**
 * Walks the rarest word's payments from the newest back, and stops at a page of those that have the other words too.
 * So a name that 100,000 payments share costs what a rare one does.
 */
async function havingAll(tenant: Tenant, payments: Payments, words: Word[], page: PaymentQuery): Promise<string[]> {
  const [rarest, ...others] = words.toSorted((a, b) => a.count - b.count);
  if (!rarest?.terms.length) return [];
  // With no rare word to go by, a walk might pass most of a word's payments before it had a page.
  const areCommon = words.every(({ terms, count }) => terms.length === 1 && count === COMPLETIONS);
  if (areCommon && (others.length > 0 || (page.status && (await isRare(payments)))))
    return joinTerms(
      tenant,
      payments,
      words.flatMap(({ terms }) => terms),
      page,
    );
  let hits = selectOwn(tenant, "search_terms")
    .select("payment_id")
    .where("term", "=", sql.ref<string>("wanted"))
    .where(({ exists }) => exists(payments.select("id").where("id", "=", sql.ref<string>("payment_id"))));
  for (const { terms } of others) {
    // `offset 0` keeps this a lookup for each row. As a join, Postgres would read all of both words first.
    hits = hits.where(sql<boolean>`exists (
      select from search_terms other
      where (other.merchant_id, other.mode, other.created_at, other.seq)
          = (search_terms.merchant_id, search_terms.mode, search_terms.created_at, search_terms.seq)
        and other.term = any(${terms}) offset 0)`);
  }
  // `payments` has these bounds too, but here they tell the index where to begin and end.
  if (page.created_from) hits = hits.where("created_at", ">=", page.created_from);
  if (page.created_to) hits = hits.where("created_at", "<=", page.created_to);
  if (page.starting_after) hits = hits.where(comesAfter("search_terms", "payments", page.starting_after));
  const newest = hits
    .orderBy("created_at", "desc")
    .orderBy("seq", "desc")
    .limit(page.limit + 1);

  const { rows } = await sql<{ payment_id: string }>`
    select payment_id from unnest(${rarest.terms}::text[]) wanted, lateral ${newest} hits`.execute(tenant.db);
  return rows.map(({ payment_id }) => payment_id);
}

/** Ids of `payments` that match what was typed in the search box: enough to fill `page`, and to tell if more follow. */
export async function search(tenant: Tenant, payments: Payments, typed: string, page: PaymentQuery): Promise<string[]> {
  const text = unwrapPasted(typed);
  const named = await namedPayments(tenant, text);
  const typedWords = termsOf(text);
  const numbers = termsOfNumber(text);
  const byNumber = await havingAll(tenant, payments, [{ terms: numbers, count: 1 }], page);
  if (named.length > 0) {
    // A provider's short reference can also be somebody's order number.
    const alike = typedWords.length === 1 ? [{ terms: typedWords, count: 1 }] : [];
    return [...named, ...byNumber, ...(await havingAll(tenant, payments, alike, page))];
  }
  const words: Word[] = [];
  for (const word of typedWords) words.push(await lookUp(tenant, word));
  return [...byNumber, ...(await havingAll(tenant, payments, words, page))];
}

/** Brings a payment's stored words up to date. The caller holds its lock. */
export async function reindex(tx: Tenant, before: PaymentRow, payment: PaymentRow): Promise<void> {
  const terms = termsOfPayment(payment);
  const gone = termsOfPayment(before).filter((term) => !terms.includes(term));
  const place = sql`select created_at, seq from payments where id = ${payment.id}`;
  await deleteOwn(tx, "search_terms", sql`${isAnyOf("term", gone)} and (created_at, seq) = (${place})`);
  await sql`
    insert into search_terms (merchant_id, mode, created_at, seq, payment_id, term)
    select merchant_id, mode, created_at, seq, id, unnest(${terms}::text[]) from payments where id = ${payment.id}
    on conflict do nothing`.execute(tx.db);
}
