import { sql } from "kysely";
import { AppError } from "@/lib/errors";
import type { App } from "@/server/platform/app";
import type { Actor } from "@/server/platform/tenant";
import { auditAccount } from "./audit";
import { FACTORS } from "./codes";

/**
 * Takes a person's second factor away, and ends their sessions but for the one that asks. Otherwise one that was got
 * with the password alone, and has been waiting for a code, would now be let in.
 */
export function removeSecondFactor(
  app: App,
  user: { id: string; email: string; sessionId?: string },
  actor?: Actor,
): Promise<void> {
  return app.db.transaction().execute(async (db) => {
    const removed = await db.deleteFrom(FACTORS).where("user_id", "=", user.id).returning("setup_session_id").execute();
    if (!removed.some(({ setup_session_id }) => setup_session_id === null)) {
      throw new AppError("invalid_request", `${user.email} has no second factor.`);
    }
    await sql`delete from auth.sessions
      where user_id = ${user.id} and id is distinct from ${user.sessionId ?? null}`.execute(db);
    await auditAccount({ app, db }, user, "second_factor_removed", actor);
  });
}
