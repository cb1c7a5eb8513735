// Stores a list of customers, with their plans and opening dues: all of it, or none.

import { isDeepStrictEqual } from "node:util";
import { sql } from "kysely";
import type { ListedCustomer, RowProblem } from "@/lib/customer-import";
import type { ImportCounts } from "@/lib/customer-list";
import { audit } from "@/server/platform/audit/record";
import { saveRow, selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { insertMany, issueQueued, queueBilling } from "@/server/selling/billing/bulk";
import { explainTakenReference } from "./manage";
import { type ImportOptions, planWork, type Work } from "./plan-import";

/** With a problem, or in a dry run, the counts are of what would be stored. */
export interface ImportResult extends ImportCounts {
  problems: RowProblem[];
}

function resultOf({ customers, subscriptions, secondPlans, changed, invoices, problems }: Work): ImportResult {
  const billed = new Set(
    [...subscriptions, ...changed.map(({ after }) => after), ...invoices].map(({ customer_id }) => customer_id),
  );
  const created = customers.filter(({ before }) => !before).length;
  const unchanged = customers.filter(
    ({ before, after }) => isDeepStrictEqual(before, after) && !billed.has(after.id),
  ).length;
  return {
    created,
    updated: customers.length - created - unchanged,
    unchanged,
    subscriptions: subscriptions.length,
    secondPlans,
    planChanges: changed.filter(({ before, after }) => before.next_plan_id !== after.next_plan_id).length,
    openingDues: invoices.length,
    problems: problems.sort((a, b) => a.row - b.row),
  };
}

async function store(tx: Tenant, work: Work): Promise<void> {
  const { customers, invoices, subscriptions } = work;
  await insertMany(
    tx,
    "customers",
    customers.flatMap(({ before, after }) => (before ? [] : [after])),
  );
  for (const { before, after } of customers) {
    // A phone that has just been added may have a reminder coming.
    const next_work_at = after.amount_due > 0 ? tx.now() : after.next_work_at;
    if (before && !isDeepStrictEqual(before, after)) await saveRow(tx, "customers", before, { ...after, next_work_at });
  }
  for (const { before, after } of work.changed) await saveRow(tx, "subscriptions", before, after);
  await queueBilling(tx, invoices, subscriptions);
  const { created, updated } = resultOf(work);
  if (created + updated > 0) await audit(tx, "customer.imported", `${created} new, ${updated} changed`);
}

/** A second import of the same list changes nothing. */
export async function importCustomers(
  tenant: Tenant,
  rows: ListedCustomer[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  const all = (scope: Tenant) => selectOwn(scope, "customers").selectAll().orderBy("id");
  if (options.dryRun) return resultOf(await planWork(tenant, rows, await all(tenant).execute(), options));
  const work = await inTransaction(tenant, async (tx) => {
    // Two imports at once would each find the same customers missing.
    await sql`select pg_advisory_xact_lock(hashtext(${`bhuktani.import ${tx.merchantId} ${tx.mode}`}))`.execute(tx.db);
    const planned = await planWork(tx, rows, await all(tx).forNoKeyUpdate().execute(), options);
    if (planned.problems.length === 0) await store(tx, planned);
    return planned;
  }).catch(explainTakenReference);
  const billed = new Set([...work.invoices, ...work.subscriptions].map(({ customer_id }) => customer_id));
  const ids = work.customers.map(({ after }) => after.id).filter((id) => billed.has(id));
  if (work.problems.length === 0) await issueQueued(tenant, ids);
  return resultOf(work);
}
