import { newId } from "@/lib/ids";
import type { Actor, Tenant } from "@/server/platform/tenant";

/** Notes a change to a person's own account in the log of each of their businesses, and in the admins' if an operator made it. */
export async function auditAccount(
  { app, db }: Pick<Tenant, "app" | "db">,
  user: { id: string; email: string },
  change: string,
  actor: Actor = { kind: "user", name: user.email },
): Promise<void> {
  const memberships = await db.selectFrom("members").select("merchant_id").where("user_id", "=", user.id).execute();
  const logs = actor.kind === "user" ? memberships : [...memberships, { merchant_id: null }];
  if (logs.length === 0) return;
  const entry = { actor_kind: actor.kind, actor: actor.name, action: `member.${change}`, subject: user.email };
  await db
    .insertInto("audit_entries")
    .values(logs.map((log) => ({ id: newId("aud"), ...log, ...entry, created_at: app.clock.now() })))
    .execute();
}
