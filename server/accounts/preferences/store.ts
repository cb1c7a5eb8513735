import type { Kysely, Selectable } from "kysely";
import type { DB, PrivateUserPreferences } from "@/server/platform/db/generated";

type Preferences = Omit<Selectable<PrivateUserPreferences>, "user_id">;

export function readPreferences(db: Kysely<DB>, userId: string): Promise<Preferences | undefined> {
  return db.selectFrom("private.user_preferences").selectAll().where("user_id", "=", userId).executeTakeFirst();
}

export async function savePreferences(db: Kysely<DB>, user_id: string, change: Partial<Preferences>): Promise<void> {
  await db
    .insertInto("private.user_preferences")
    .values({ user_id, ...change })
    .onConflict((conflict) => conflict.column("user_id").doUpdateSet(change))
    .execute();
}
