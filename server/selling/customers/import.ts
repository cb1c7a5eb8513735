// Stores a list of customers, with their plans and opening dues: all of it, or none.

import { isDeepStrictEqual } from "node:util";
import { sql } from "kysely";
import type { ListedCustomer, RowProblem } from "@/lib/customer-import";
import type { ImportCounts } from "@/lib/customer-list";
import { kathmanduDay } from "@/lib/dates";
import { priceLines } from "@/lib/invoice-lines";
import { audit } from "@/server/platform/audit/record";
import { saveRow, selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { insertMany, issueQueued, queueBilling } from "@/server/selling/billing/bulk";
import { contextOf } from "@/server/selling/billing/change";
import { draftInvoice } from "@/server/selling/billing/state/invoices";
import type { CustomerRow, InvoiceRow, PlanRow, SubscriptionRow } from "@/server/selling/billing/state/rows";
import { hasHadPlan, newSubscription } from "@/server/selling/billing/state/subscriptions";
import { startDayOf } from "@/server/selling/subscriptions/manage";
import { planToJoin } from "@/server/selling/subscriptions/plans";
import { explainTakenReference, newCustomer } from "./manage";
import { matchListed } from "./match-listed";

export interface ImportOptions {
  /** For the rows that name no plan. */
  planId?: string | null;
  /** Of the subscriptions that it starts, in AD. Today, unless given. */
  startDate?: string | null;
  /** What the invoice for opening dues says, which the payer reads. */
  openingDescription?: string;
  dryRun?: boolean;
}

/** With a problem, or in a dry run, the counts are of what would be stored. */
export interface ImportResult extends ImportCounts {
  problems: RowProblem[];
}

const OPENING = "opening dues";

interface Stored {
  plans: PlanRow[];
  /** Each by customer. */
  subscriptions: Map<string, SubscriptionRow[]>;
  openings: Map<string, Pick<InvoiceRow, "total_amount" | "status">[]>;
}

async function readStored(tx: Tenant): Promise<Stored> {
  const byCustomer = <Row extends { customer_id: string }>(rows: Row[]): Map<string, Row[]> =>
    Map.groupBy(rows, ({ customer_id }) => customer_id);
  return {
    plans: await selectOwn(tx, "plans").selectAll().where("archived", "=", false).execute(),
    subscriptions: byCustomer(await selectOwn(tx, "subscriptions").selectAll().execute()),
    openings: byCustomer(
      await selectOwn(tx, "invoices")
        .select(["customer_id", "total_amount", "status"])
        .where("once_key", "like", `${OPENING} %`)
        .execute(),
    ),
  };
}

function planFor(
  listed: ListedCustomer,
  { plans }: Stored,
  fallback: PlanRow | null,
): PlanRow | null | { problem: string } {
  if (!listed.plan) return fallback;
  const [only, ...others] = plans.filter(
    ({ id, name }) => id === listed.plan || name.toLowerCase() === listed.plan?.toLowerCase(),
  );
  if (!only) return { problem: `There is no plan called ${listed.plan}. Create it first, or correct its name.` };
  return others.length > 0 ? { problem: `More than one plan is called ${listed.plan}. Rename one of them.` } : only;
}

/** An empty cell erases nothing. */
function withListed(stored: CustomerRow, { name, phone, email, reference, group }: ListedCustomer): CustomerRow {
  return {
    ...stored,
    name,
    phone: phone ?? stored.phone,
    email: email ?? stored.email,
    reference: reference ?? stored.reference,
    group_name: group ?? stored.group_name,
  };
}

interface Work {
  customers: { before: CustomerRow | undefined; after: CustomerRow }[];
  subscriptions: SubscriptionRow[];
  secondPlans: number;
  /** Subscriptions that get another plan or discount. */
  changed: { before: SubscriptionRow; after: SubscriptionRow }[];
  invoices: InvoiceRow[];
  problems: RowProblem[];
}

interface Enrolment {
  plan: PlanRow;
  /** All the subscriptions that the customer has had. */
  own: SubscriptionRow[];
  isMovingUp: boolean;
  start(): SubscriptionRow;
}

function putOnPlan(work: Work, { row, discount }: ListedCustomer, { plan, own, isMovingUp, start }: Enrolment): void {
  const running = own.filter(({ canceled_at }) => !canceled_at);
  const change = (before: SubscriptionRow, fields: Partial<SubscriptionRow>): void => {
    const after = { ...before, discount: discount ?? before.discount, ...fields };
    if (!isDeepStrictEqual(before, after)) work.changed.push({ before, after });
  };
  const current = running.find((one) => (one.next_plan_id ?? one.plan_id) === plan.id);
  const [first, ...more] = running;
  if (current) change(current, {});
  // One that has since been canceled, or moved to another plan, is not started again.
  else if (own.some((one) => hasHadPlan(one, plan.id))) return;
  else if (!first || !isMovingUp) {
    work.subscriptions.push(start());
    if (first) work.secondPlans++;
  } else if (more.length === 0) change(first, { next_plan_id: plan.id });
  else
    work.problems.push({
      row,
      message: "This customer is on several plans. Change the one that this replaces, on their page.",
    });
}

async function planWork(
  tx: Tenant,
  rows: ListedCustomer[],
  existing: CustomerRow[],
  options: ImportOptions,
): Promise<Work> {
  const fallback = options.planId ? await planToJoin(tx, options.planId) : null;
  const start_date = startDayOf(tx, options.startDate);
  const [stored, matches, context] = [await readStored(tx), matchListed(rows, existing), contextOf(tx)];
  const work: Work = {
    customers: [],
    subscriptions: [],
    secondPlans: 0,
    changed: [],
    invoices: [],
    problems: matches.problems,
  };
  for (const listed of rows) {
    const refuse = (message: string): void => void work.problems.push({ row: listed.row, message });
    const before = matches.stored.get(listed.row);
    const customer = before ? withListed(before, listed) : newCustomer(tx, listed);
    work.customers.push({ before, after: customer });
    // They have left, and an old list must not bill them again.
    if (customer.archived) continue;

    const plan = planFor(listed, stored, fallback);
    if (plan && "problem" in plan) refuse(plan.problem);
    else if (plan) {
      const own = stored.subscriptions.get(customer.id) ?? [];
      const start = (): SubscriptionRow =>
        newSubscription(context, customer, plan, { start_date, discount: listed.discount }, null);
      const isMovingUp = Boolean(before?.group_name) && before?.group_name !== customer.group_name;
      putOnPlan(work, listed, { plan, own, isMovingUp, start });
    }

    const { opening_due: amount } = listed;
    const openings = stored.openings.get(customer.id) ?? [];
    if (!amount || openings.some(({ total_amount }) => total_amount === amount)) continue;
    if (openings.some(({ status }) => status !== "void") || amount === customer.amount_due)
      refuse(
        "This customer's dues are already here, and would count twice. Leave the cell empty, and write an invoice if more is owed.",
      );
    const lines = priceLines([{ description: options.openingDescription ?? "Earlier dues", amount }]);
    const due_date = kathmanduDay(context.now);
    work.invoices.push(draftInvoice(context, customer, { ...lines, due_date, once_key: `${OPENING} ${amount}` }));
  }
  return work;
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
