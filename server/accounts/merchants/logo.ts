import { looksLikeId, randomText } from "@/lib/ids";
import type { App } from "@/server/platform/app";
import { audit } from "@/server/platform/audit/record";
import { redrawPicture } from "@/server/platform/pictures/redraw";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

const SIDE = 256;

function redraw(file: File): Promise<Buffer> {
  return redrawPicture(file, "logo", (logo) =>
    logo.resize(SIDE, SIDE, { fit: "contain", background: "#0000" }).png({ palette: true }),
  );
}

/** Null removes it. */
export async function saveLogo(tenant: Tenant, file: File | null): Promise<void> {
  const png = file && (await redraw(file));
  await inTransaction(tenant, async (tx) => {
    const { db, merchantId } = tx;
    await db
      .updateTable("merchants")
      .set({ logo_version: png && randomText(8) })
      .where("id", "=", merchantId)
      .execute();
    await db.deleteFrom("merchant_logos").where("merchant_id", "=", merchantId).execute();
    if (png) await db.insertInto("merchant_logos").values({ merchant_id: merchantId, png }).execute();
    await audit(tx, "business.changed", "Logo");
  });
}

export async function readLogo({ db }: App, merchantId: string): Promise<Buffer | undefined> {
  if (!looksLikeId(merchantId)) return undefined;
  return (await db.selectFrom("merchant_logos").select("png").where("merchant_id", "=", merchantId).executeTakeFirst())
    ?.png;
}
