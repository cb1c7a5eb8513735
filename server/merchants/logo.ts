import sharp from "sharp";
import { invalid } from "@/lib/errors";
import { MAX_UPLOAD_BYTES } from "@/lib/form-state";
import { looksLikeId, randomText } from "@/lib/ids";
import type { App } from "@/server/app";
import { audit } from "@/server/audit/record";
import { inTransaction, type Tenant } from "@/server/tenant";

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

const BAG = `<path d="M520 265h160l14 150H506zM560 295v-50a40 40 0 0 1 80 0v50" fill="none" stroke="#171b26" stroke-width="14" stroke-linejoin="round" stroke-linecap="round"/>`;

/** The picture of a shared link. It has no words, because a server may have no font that can write Nepali. */
export async function previewImage(app: App, merchantId: string, color: string | null): Promise<Buffer> {
  const logo = await readLogo(app, merchantId);
  const backdrop = `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="630">
    <rect width="1200" height="630" fill="${color ?? "#4338ca"}"/><rect x="420" y="135" width="360" height="360" rx="56" fill="#fff"/>${logo ? "" : BAG}</svg>`;
  return sharp(Buffer.from(backdrop))
    .composite(logo ? [{ input: logo }] : [])
    .png()
    .toBuffer();
}
