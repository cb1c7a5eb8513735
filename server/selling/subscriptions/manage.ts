import { daysBetween } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { invalid } from "@/lib/errors";
import { given } from "@/lib/parse";
import type { Batch } from "@/lib/schemas/invoice";
import type {
  GroupSubscriptionInput,
  Subscription,
  SubscriptionChange,
  SubscriptionInput,
} from "@/lib/schemas/subscription";
import { audit } from "@/server/platform/audit/record";
import { isAnyOf, selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { assertCustomerId, customerIdOf } from "@/server/selling/billing/account";
import { issueQueued, lockGroup, queueBilling } from "@/server/selling/billing/bulk";
import { changeAccount, contextOf } from "@/server/selling/billing/change";
import { presentSubscription } from "@/server/selling/billing/present";
import { assertRunning, cancel, pause, resume } from "@/server/selling/billing/state/decisions";
import { type Account, type Draft, rowWithId, type SubscriptionRow } from "@/server/selling/billing/state/rows";
import { hasHadPlan, newSubscription, planOf } from "@/server/selling/billing/state/subscriptions";
import { planToJoin } from "./plans";
import { getSubscription } from "./queries";

/** Every period since a start in the past is billed at once, so a mistyped year must not get through. */
const MAX_DAYS_AWAY = 731;

export function startDayOf(tenant: Tenant, asked: string | null | undefined): string {
  const today = kathmanduDay(tenant.now());
  if (asked && Math.abs(daysBetween(today, asked)) > MAX_DAYS_AWAY)
    throw invalid("start_date", "start_date must be within two years of today.");
  return asked ?? today;
}

function present(account: Account, id: string): Subscription {
  const subscription = rowWithId(account.subscriptions, id);
  return presentSubscription(subscription, planOf(account, subscription));
}

/** A repeat with the same `onceKey` answers the first one's subscription. */
export async function createSubscription(
  tenant: Tenant,
  input: SubscriptionInput,
  onceKey?: string,
): Promise<Subscription> {
  await assertCustomerId(tenant, input.customer_id);
  const plan = await planToJoin(tenant, input.plan_id);
  const terms = { ...input, start_date: startDayOf(tenant, input.start_date) };
  let id = "";
  const account = await changeAccount(tenant, input.customer_id, (draft) => {
    if (draft.customer.archived) throw invalid("customer_id", "customer_id must not be a customer who is archived.");
    const repeated = draft.subscriptions.find(({ once_key }) => once_key === onceKey);
    const subscription = repeated ?? newSubscription(draft, draft.customer, plan, terms, onceKey ?? null);
    id = subscription.id;
    if (repeated) return;
    draft.plans.push(plan);
    draft.subscriptions.push(subscription);
  });
  return present(account, id);
}

/** Puts on a plan each customer in a group who has never been on it. One who left it is not put back. */
export async function subscribeGroup(tenant: Tenant, input: GroupSubscriptionInput): Promise<Batch> {
  const plan = await planToJoin(tenant, input.plan_id);
  const terms = { ...input, start_date: startDayOf(tenant, input.start_date) };
  const made = await inTransaction(tenant, async (tx) => {
    const members = await lockGroup(tx, input.group);
    const earlier = await selectOwn(tx, "subscriptions")
      .selectAll()
      .where(
        isAnyOf(
          "customer_id",
          members.map(({ id }) => id),
        ),
      )
      .execute();
    const onPlan = new Set(earlier.filter((one) => hasHadPlan(one, plan.id)).map(({ customer_id }) => customer_id));
    const fresh = members
      .filter(({ id }) => !onPlan.has(id))
      .map((one) => newSubscription(contextOf(tx), one, plan, terms, null));
    await queueBilling(tx, [], fresh);
    await audit(tx, "subscription.started_for_group", `${plan.name} × ${fresh.length}: ${input.group}`);
    return fresh;
  });
  await issueQueued(
    tenant,
    made.map(({ customer_id }) => customer_id),
  );
  return { ids: made.map(({ id }) => id) };
}

function decide(
  tenant: Tenant,
  id: string,
  verb: "changed" | "paused" | "resumed" | "canceled",
  step: (draft: Draft, subscription: SubscriptionRow) => void,
): Promise<Subscription> {
  return inTransaction(tenant, async (tx) => {
    const customerId = await customerIdOf(tx, "subscription", id);
    const account = await changeAccount(tx, customerId, (draft) => step(draft, rowWithId(draft.subscriptions, id)));
    const plan = planOf(account, rowWithId(account.subscriptions, id));
    await audit(tx, `subscription.${verb}`, `${plan.name}: ${account.customer.name}`);
    return present(account, id);
  });
}

export async function changeSubscription(
  tenant: Tenant,
  id: string,
  change: SubscriptionChange,
): Promise<Subscription> {
  const { plan_id, discount, metadata } = change;
  const current = await getSubscription(tenant, id);
  // Staying on its own plan is allowed even if that is archived.
  const plan = plan_id && plan_id !== current.plan_id ? await planToJoin(tenant, plan_id) : undefined;
  return decide(tenant, id, "changed", (draft, subscription) => {
    assertRunning(subscription);
    if (plan) draft.plans.push(plan);
    if (plan_id) subscription.next_plan_id = plan_id === subscription.plan_id ? null : plan_id;
    Object.assign(subscription, given({ discount, metadata: metadata === null ? {} : metadata }));
  });
}

export function pauseSubscription(tenant: Tenant, id: string): Promise<Subscription> {
  return decide(tenant, id, "paused", pause);
}

/** It also takes back a cancellation that waits for the period's end. */
export function resumeSubscription(tenant: Tenant, id: string): Promise<Subscription> {
  return decide(tenant, id, "resumed", resume);
}

export function cancelSubscription(tenant: Tenant, id: string, atPeriodEnd: boolean): Promise<Subscription> {
  return decide(tenant, id, "canceled", (draft, subscription) => {
    // One that is paused has no period running.
    if (atPeriodEnd && !subscription.paused_at) subscription.cancel_at_period_end ||= !subscription.canceled_at;
    else cancel(draft, subscription);
  });
}
