import { type RawBuilder, sql } from "kysely";
import type { ChecklistStep } from "@/lib/schemas/sandbox";
import { owner, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

interface Step extends Omit<ChecklistStep, "isDone"> {
  /** Selects a row once the merchant has really done it. */
  evidence(tenant: Tenant): RawBuilder<unknown>;
}

const own = ({ merchantId }: Tenant): RawBuilder<unknown> => sql`merchant_id = ${merchantId} and mode = 'test'`;

/** `bhuktani demo` makes payments too, and those are not the merchant's doing. */
const notSample = sql`not exists (select from payments sample where sample.id = payment_id and sample.metadata ? 'sample')`;

const STEPS: Step[] = [
  {
    name: "key",
    title: "Make a test key",
    hint: "Under API keys.",
    evidence: (tenant) => sql`select from api_keys where ${own(tenant)}`,
  },
  {
    name: "paid",
    title: "Take a test payment",
    hint: "Create one for Rs 100, open its checkout and pay.",
    evidence: (tenant) => sql`select from attempts where ${own(tenant)} and status = 'succeeded' and ${notSample}`,
  },
  {
    name: "webhook",
    title: "Receive a webhook",
    hint: "Add an endpoint that answers 2xx, then pay or send a test event.",
    evidence: (tenant) => sql`select from webhook_deliveries where ${own(tenant)} and status = 'succeeded'`,
  },
  {
    name: "failure",
    title: "Meet a failure",
    hint: "Pay Rs 999.99.",
    evidence: (tenant) => sql`select from events where ${own(tenant)} and type = 'payment.failed' and ${notSample}`,
  },
  {
    name: "timeout",
    title: "Meet a timeout",
    hint: "Pay Rs 888.88 with the Sandbox provider, and wait a minute.",
    evidence: (tenant) => sql`select from attempts where ${own(tenant)} and failure_code = 'CHANNEL_TIMEOUT'`,
  },
  {
    name: "pending",
    title: "See a pending payment through",
    hint: "Pay Rs 777.77. It is pending when the shopper returns, and succeeds by itself.",
    evidence: (tenant) => sql`
      select from attempts where ${own(tenant)} and status = 'succeeded' and exists (
        select from attempt_logs where attempt_id = attempts.id and source = 'return' and outcome in ('pending', 'held'))`,
  },
  {
    name: "retry",
    title: "Retry a payment",
    hint: "Pay Rs 555.55 twice, or cancel at the provider and pay again.",
    evidence: (tenant) => sql`
      select from attempts paid where ${own(tenant)} and ${notSample} and status = 'succeeded' and (
        amount = 55555 or exists (select from attempts where payment_id = paid.payment_id and seq < paid.seq))`,
  },
  {
    name: "live_credentials",
    title: "Save live credentials",
    hint: "In live mode, under Providers.",
    evidence: ({ merchantId }) =>
      sql`select from provider_credentials where merchant_id = ${merchantId} and mode = 'live' and replaced_at is null`,
  },
];

/** The go-live checklist. Nobody ticks it: each step is read from what happened. */
export async function readChecklist(tenant: Tenant): Promise<ChecklistStep[]> {
  const kept = (await selectOwn(tenant, "milestones").select("step").execute()).map(({ step }) => step);
  const columns = STEPS.map((step) => sql`exists (${step.evidence(tenant)}) as ${sql.id(step.name)}`);
  const { rows } = await sql<Record<string, boolean>>`select ${sql.join(columns)}`.execute(tenant.db);
  // A sandbox on an installation of its own has no live mode to save credentials in.
  const steps = STEPS.filter(({ name }) => name !== "live_credentials" || tenant.app.settings.modes.includes("live"));
  return steps.map(({ name, title, hint }) => ({
    name,
    title,
    hint,
    isDone: kept.includes(name) || rows[0]?.[name] === true,
  }));
}

/** Before a reset clears the evidence. */
export async function keepMilestones(tenant: Tenant): Promise<void> {
  const done = (await readChecklist(tenant)).filter(({ name, isDone }) => isDone && name !== "live_credentials");
  if (done.length === 0) return;
  await tenant.db
    .insertInto("milestones")
    .values(done.map(({ name }) => ({ ...owner(tenant), step: name })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
