import { newId } from "@/lib/ids";
import type { Mode } from "@/lib/mode";
import { defineTopic } from "@/server/platform/events/topics";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

/** What belongs to the merchant as a whole, and so shows in both modes' logs. */
const SPANS_MODES = /^(member|invitation|business|merchant|channel|recipient)\./;

export interface Audited {
  /** Null for a change to the merchant as a whole. */
  mode: Mode | null;
  action: string;
  subject: string;
}

export const audited = defineTopic<Audited>("audit.recorded");

/**
 * Notes who changed what. Call it in the transaction that makes the change. `action` is `noun.verb`, and `subject`
 * names the thing in words that members may read, so never with a secret.
 */
export function audit(tenant: Tenant, action: `${string}.${string}`, subject: string): Promise<void> {
  const entry: Audited = { mode: SPANS_MODES.test(action) ? null : tenant.mode, action, subject };
  return inTransaction(tenant, async (tx) => {
    await tx.db
      .insertInto("audit_entries")
      .values({
        id: newId("aud"),
        merchant_id: tx.merchantId,
        ...entry,
        actor_kind: tx.actor.kind,
        actor: tx.actor.name,
        created_at: tx.app.clock.now(),
      })
      .execute();
    await audited.publish(tx, entry);
  });
}
