import { sql } from "kysely";
import { looksLikeId, randomText } from "@/lib/ids";
import type { App } from "@/server/platform/app";
import { deleteOwn, owner, updateOwn } from "@/server/platform/db/scoped";
import { redrawPicture } from "@/server/platform/pictures/redraw";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { loadLink } from "./queries";

/** Sharp on a phone's screen, and still quick on a slow line. */
const LONGEST_SIDE = 960;

/** Apart from saving, so that no transaction waits for it. */
export function redrawPhoto(file: File): Promise<Buffer> {
  return redrawPicture(file, "photo", (photo) =>
    photo
      .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: "inside", withoutEnlargement: true })
      .flatten({ background: "#fff" })
      .webp({ quality: 75 }),
  );
}

/** Null removes it. */
export function savePhoto(tenant: Tenant, linkId: string, webp: Buffer | null): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    await loadLink(tx, linkId, true);
    await updateOwn(tx, "payment_links", { id: linkId })
      .set({ photo_version: webp && randomText(8) })
      .execute();
    await deleteOwn(tx, "link_photos", sql`payment_link_id = ${linkId}`);
    if (webp)
      await tx.db
        .insertInto("link_photos")
        .values({ payment_link_id: linkId, ...owner(tx), webp })
        .execute();
  });
}

export async function readPhoto(
  { db, settings }: App,
  linkId: string,
): Promise<{ webp: Buffer; version: string | null } | undefined> {
  if (!looksLikeId(linkId)) return undefined;
  return db
    .selectFrom("link_photos")
    .innerJoin("payment_links", "payment_links.id", "link_photos.payment_link_id")
    .select(["webp", "photo_version as version"])
    .where("payment_link_id", "=", linkId)
    .where("link_photos.mode", "in", settings.modes)
    .executeTakeFirst();
}
