import { DAY } from "@/lib/dates";
import type { DisabledReason } from "@/lib/schemas/webhook";
import { audit } from "@/server/platform/audit/record";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { defineTopic } from "@/server/platform/events/topics";
import type { Tenant } from "@/server/platform/tenant";

export const GONE = 410;
const GIVE_UP_AFTER = 5 * DAY;

/** By us, and not by the merchant. */
export const endpointDisabled = defineTopic<{ id: string; url: string }>("webhook_endpoint.disabled");

export function isAccepted(status: number | null): boolean {
  return status !== null && status >= 200 && status < 300;
}

/** Follows an endpoint's run of failures, and disables one that is gone or has failed for five days on end. */
export async function noteResponse(tx: Tenant, endpointId: string, url: string, status: number | null): Promise<void> {
  // An answer from a URL that has since been changed says nothing about the new one.
  const same = { id: endpointId, url };
  const update = updateOwn(tx, "webhook_endpoints").where((where) => where.and(same));
  if (isAccepted(status))
    return void (await update
      .set({ failing_since: null })
      .where("failing_since", "is not", null)
      .modifyEnd(DEFERRED)
      .execute());

  const endpoint = await selectOwn(tx, "webhook_endpoints")
    .selectAll()
    .where((where) => where.and(same))
    .executeTakeFirst();
  if (!endpoint || endpoint.disabled_reason) return;
  const failing_since = endpoint.failing_since ?? tx.now();
  const hasFailedTooLong = tx.now().getTime() - failing_since.getTime() >= GIVE_UP_AFTER;
  const disabled_reason: DisabledReason | null = status === GONE ? "gone" : hasFailedTooLong ? "failing" : null;
  if (endpoint.failing_since && !disabled_reason) return;
  const changed = await update
    .set({ failing_since, disabled_reason })
    .where("disabled_reason", "is", null)
    .returning("id")
    .executeTakeFirst();
  if (!changed || !disabled_reason) return;
  await audit(tx, "endpoint.disabled", url);
  await endpointDisabled.publish(tx, same);
}
