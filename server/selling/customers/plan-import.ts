// Works out what an import would change, and writes nothing.
import { isDeepStrictEqual } from "node:util";
import type { ListedCustomer, RowProblem } from "@/lib/customer-import";
import { kathmanduDay } from "@/lib/dates";
import { priceLines } from "@/lib/invoice-lines";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { contextOf } from "@/server/selling/billing/change";
import { draftInvoice } from "@/server/selling/billing/state/invoices";
import type { CustomerRow, InvoiceRow, PlanRow, SubscriptionRow } from "@/server/selling/billing/state/rows";
import { hasHadPlan, newSubscription } from "@/server/selling/billing/state/subscriptions";
import { startDayOf } from "@/server/selling/subscriptions/manage";
import { planToJoin } from "@/server/selling/subscriptions/plans";
import { newCustomer } from "./manage";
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

/** The rows that an import would write. */
export interface Work {
  customers: { before: CustomerRow | undefined; after: CustomerRow }[];
  subscriptions: SubscriptionRow[];
  /** How many of those go to a customer who is already on a plan. */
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
  /** As when a pupil moves up a class. The plan then replaces theirs, and is not a second one. */
  hasChangedGroup: boolean;
  start(): SubscriptionRow;
}

function putOnPlan(
  work: Work,
  { row, discount }: ListedCustomer,
  { plan, own, hasChangedGroup, start }: Enrolment,
): void {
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
  else if (!first || !hasChangedGroup) {
    work.subscriptions.push(start());
    if (first) work.secondPlans++;
  } else if (more.length === 0) change(first, { next_plan_id: plan.id });
  else
    work.problems.push({
      row,
      message: "This customer is on several plans. Change the one that this replaces, on their page.",
    });
}

export async function planWork(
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
      const hasChangedGroup = Boolean(before?.group_name) && before?.group_name !== customer.group_name;
      putOnPlan(work, listed, { plan, own, hasChangedGroup, start });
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
