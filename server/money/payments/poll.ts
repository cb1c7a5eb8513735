import { sql } from "kysely";
import { SECOND } from "@/lib/dates";
import { prepareOwn, selectOwn } from "@/server/platform/db/scoped";
import type { Task } from "@/server/platform/jobs/task";
import type { Tenant } from "@/server/platform/tenant";
import type { Provider } from "@/server/providers/provider";
import { changePayment } from "./change";
import { ATTEMPT_COLUMNS } from "./columns";
import { POLL_QUEUE } from "./poll-queue";
import { checkAttempt } from "./settle";

const readIfDue = prepareOwn((tenant, { id, now }: { id: string; now: Date }) =>
  selectOwn(tenant, "attempts", { id }).select(ATTEMPT_COLUMNS).where("next_poll_at", "<=", now),
);

async function poll(tenant: Tenant, id: string): Promise<void> {
  const [due] = await readIfDue(tenant, { id, now: tenant.now() });
  if (due) await checkAttempt(tenant, due, "poll");
}

/** Finds the shopper who paid and never came back, and money that a provider has since taken back. */
export const pollTask: Task = {
  queue: POLL_QUEUE,
  waiting: sql`
    select id, merchant_id, mode, next_poll_at as due_at, provider || ':' || environment as lane, poll_priority as priority
    from attempts where next_poll_at is not null`,
  run: poll,
  sweepEveryMs: 10 * SECOND,
  // A lane for each provider, so that none is flooded and one that hangs delays no other.
  concurrency: { total: 64, perLane: 4 },
};

/** New credentials may open what the old ones could not, so each attempt that had no clear answer is asked about again. */
export async function resumePolls(tx: Tenant, provider: Provider): Promise<void> {
  const undecided = await selectOwn(tx, "attempts")
    .select(["id", "payment_id"])
    .where("provider", "=", provider.name)
    .where("environment", "<>", "simulator")
    .where(sql<boolean>`(status in ('pending', 'on_hold') or needs_review or failure_code = 'UNVERIFIED')`)
    .orderBy("payment_id")
    .execute();
  for (const { id, payment_id } of undecided) await changePayment(tx, payment_id, { type: "ask_again", attemptId: id });
}
