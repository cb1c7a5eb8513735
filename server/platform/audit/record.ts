import { newId } from "@/lib/ids";
import type { Tenant } from "@/server/platform/tenant";

/** What belongs to the merchant as a whole, and so shows in both modes' logs. */
const SPANS_MODES = /^(member|invitation|business|merchant)\./;

/**
 * Notes who changed what. Call it in the transaction that makes the change. `action` is `noun.verb`, and `subject`
 * names the thing in words that members may read, so never with a secret.
 */
export async function audit(tenant: Tenant, action: `${string}.${string}`, subject: string): Promise<void> {
  await tenant.db
    .insertInto("audit_entries")
    .values({
      id: newId("aud"),
      merchant_id: tenant.merchantId,
      mode: SPANS_MODES.test(action) ? null : tenant.mode,
      actor_kind: tenant.actor.kind,
      actor: tenant.actor.name,
      action,
      subject,
      created_at: tenant.app.clock.now(),
    })
    .execute();
}
