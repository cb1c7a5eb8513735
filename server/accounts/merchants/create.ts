import { newId } from "@/lib/ids";
import type { App } from "@/server/platform/app";

/** Answers the new merchant's id. One made from the command line may have no owner. */
export function createMerchant(app: App, name: string, ownerUserId: string | null): Promise<string> {
  const id = newId("mer");
  const created_at = app.clock.now();
  return app.db.transaction().execute(async (db) => {
    await db.insertInto("merchants").values({ id, name, created_at }).execute();
    if (ownerUserId)
      await db
        .insertInto("members")
        .values({ merchant_id: id, user_id: ownerUserId, role: "owner", created_at })
        .execute();
    return id;
  });
}
