import sharp from "sharp";
import { invalid } from "@/lib/errors";
import { MAX_UPLOAD_BYTES } from "@/lib/form-state";
import { looksLikeId, randomText } from "@/lib/ids";
import type { App } from "@/server/platform/app";
import { audit } from "@/server/platform/audit/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

const SIDE = 256;
const MAX_PIXELS = 50_000_000;
/** Told by the first bytes, so that no other decoder ever sees an upload. */
const PNG_JPEG_OR_WEBP = /^(89504e47|ffd8ff|52494646.{8}57454250)/;

/** Drawn afresh as a small PNG, which also drops whatever else the file held, such as where a photo was taken. */
async function redraw(file: File): Promise<Buffer> {
  if (file.size > MAX_UPLOAD_BYTES) throw invalid("logo", "logo is larger than 5 MB.");
  const bytes = Buffer.from(await file.arrayBuffer());
  if (!PNG_JPEG_OR_WEBP.test(bytes.toString("hex", 0, 12)))
    throw invalid("logo", "logo must be a PNG, JPEG or WebP picture.");
  return sharp(bytes, { limitInputPixels: MAX_PIXELS, autoOrient: true })
    .resize(SIDE, SIDE, { fit: "contain", background: "#0000" })
    .png({ palette: true })
    .toBuffer()
    .catch(() => {
      throw invalid("logo", "logo could not be read: it is damaged, or has more than 50 megapixels.");
    });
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
