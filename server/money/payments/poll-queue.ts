import type { AttemptRow } from "@/server/money/state/rows";
import type { Tenant } from "@/server/platform/tenant";

export const POLL_QUEUE = "attempt-poll";

export function queuePolls(tenant: Tenant, attempts: AttemptRow[]): Promise<void> {
  const due = attempts.flatMap(({ id, next_poll_at, provider, environment, poll_priority: priority }) =>
    next_poll_at ? [{ id, due_at: next_poll_at, lane: `${provider}:${environment}`, priority }] : [],
  );
  return tenant.app.queue.wake(tenant, POLL_QUEUE, due);
}
