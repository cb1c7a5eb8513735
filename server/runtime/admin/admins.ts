import { invalid } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { findUserId } from "@/server/accounts/auth/users";
import type { App } from "@/server/platform/app";
import { COMMAND_LINE } from "@/server/platform/tenant";

export async function isAdmin({ db }: App, userId: string): Promise<boolean> {
  return (
    (await db.selectFrom("private.admins").select("user_id").where("user_id", "=", userId).executeTakeFirst()) !==
    undefined
  );
}

/** Only the command line calls this, so being an admin takes access to the server. */
export async function setAdmin(app: App, email: string, change: "granted" | "revoked"): Promise<void> {
  const user_id = await findUserId(app, email);
  if (!user_id)
    throw invalid("email", `Nobody has signed up as ${email}. Sign up first, at ${app.settings.url}/sign-up.`);
  const created_at = app.clock.now();
  await app.db.transaction().execute(async (db) => {
    await db.deleteFrom("private.admins").where("user_id", "=", user_id).execute();
    if (change === "granted") await db.insertInto("private.admins").values({ user_id, created_at }).execute();
    await db
      .insertInto("audit_entries")
      .values({
        id: newId("aud"),
        actor_kind: COMMAND_LINE.kind,
        actor: COMMAND_LINE.name,
        action: `admin.${change}`,
        subject: email,
        created_at,
      })
      .execute();
  });
}
