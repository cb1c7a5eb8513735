import { invalid, notFound } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { MAX_TOTAL, percentOf } from "@/lib/money";
import { given } from "@/lib/parse";
import type { List } from "@/lib/schemas/list";
import {
  DEFAULT_DAYS_UNTIL_DUE,
  type Plan,
  type PlanChange,
  type PlanInput,
  type PlanQuery,
} from "@/lib/schemas/subscription";
import { audit } from "@/server/platform/audit/record";
import { owner, paginate, saveRow, selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { presentPlan } from "@/server/selling/billing/present";
import type { PlanRow } from "@/server/selling/billing/state/rows";

/** Fills in what was left out or cleared, and refuses terms that do not go together. */
function termsOf(input: PlanInput): Omit<PlanRow, "id" | "merchant_id" | "mode" | "archived" | "created_at"> {
  const terms = {
    name: input.name,
    amount: input.amount,
    calendar: input.calendar,
    interval_months: input.interval_months ?? 1,
    kind: input.kind ?? "dues",
    days_until_due: input.days_until_due ?? DEFAULT_DAYS_UNTIL_DUE,
    late_fee: input.late_fee ?? null,
    vat_rate: input.vat_rate ?? 0,
    skip_months: [...new Set(input.skip_months)].sort((a, b) => a - b),
  };
  if (terms.amount + percentOf(terms.amount, terms.vat_rate) > MAX_TOTAL)
    throw invalid("amount", "amount must come to at most Rs 10 crore with its VAT.");
  if (terms.kind === "prepaid" && terms.late_fee)
    throw invalid("late_fee", "late_fee is for dues only: prepaid time that lapses is not owed.");
  if (terms.skip_months.length > 0 && (terms.kind === "prepaid" || terms.interval_months > 1))
    throw invalid("skip_months", "skip_months is for monthly dues only.");
  return terms;
}

export async function createPlan(tenant: Tenant, input: PlanInput): Promise<Plan> {
  const row = { id: newId("plan"), ...owner(tenant), ...termsOf(input), archived: false, created_at: tenant.now() };
  await tenant.db.insertInto("plans").values(row).execute();
  return presentPlan(row);
}

/** It applies to each subscription from its next period. */
export function changePlan(tenant: Tenant, id: string, change: PlanChange): Promise<Plan> {
  return inTransaction(tenant, async (tx) => {
    const query = selectOwn(tx, "plans", { id }).selectAll().forNoKeyUpdate();
    const before = await query.executeTakeFirstOrThrow(() => notFound("plan"));
    const after = {
      ...before,
      ...termsOf({ ...before, ...given(change) }),
      archived: change.archived ?? before.archived,
    };
    await saveRow(tx, "plans", before, after);
    await audit(tx, "plan.changed", after.name);
    return presentPlan(after);
  });
}

export async function getPlan(tenant: Tenant, id: string): Promise<Plan> {
  const query = selectOwn(tenant, "plans", { id }).selectAll();
  return presentPlan(await query.executeTakeFirstOrThrow(() => notFound("plan")));
}

/** For a `plan_id` in a request's body. */
export function planToJoin(tenant: Tenant, id: string): Promise<PlanRow> {
  return selectOwn(tenant, "plans", { id })
    .selectAll()
    .where("archived", "=", false)
    .executeTakeFirstOrThrow(() =>
      invalid("plan_id", "plan_id must be the id of one of your plans that is not archived."),
    );
}

export async function listPlans(tenant: Tenant, filter: PlanQuery): Promise<List<Plan>> {
  let query = selectOwn(tenant, "plans").selectAll();
  if (filter.archived) query = query.where("archived", "=", filter.archived === "true");
  const { data, has_more } = await paginate(tenant, "plans", query, filter);
  return { data: data.map(presentPlan), has_more };
}
