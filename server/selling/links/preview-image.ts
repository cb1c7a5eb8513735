import sharp from "sharp";
import { readLogo } from "@/server/accounts/merchants/logo";
import type { App } from "@/server/platform/app";
import type { OpenedLink } from "./buy";
import { readPhoto } from "./photo";

const BAG = `<path d="M520 265h160l14 150H506zM560 295v-50a40 40 0 0 1 80 0v50" fill="none" stroke="#171b26" stroke-width="14" stroke-linejoin="round" stroke-linecap="round"/>`;

const SIZE = { width: 1200, height: 630 };

/** The whole photo in the middle, where it survives the square that some apps cut out. */
async function ofPhoto(webp: Buffer): Promise<Buffer> {
  const { dominant } = await sharp(webp).stats();
  // A palette keeps it small, and chat apps drop a preview that is large.
  return sharp(webp)
    .resize({ ...SIZE, fit: "contain", background: dominant })
    .png({ palette: true, effort: 1, dither: 0.5 })
    .toBuffer();
}

function ofLogo(logo: Buffer | undefined, color: string | null): Promise<Buffer> {
  const backdrop = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE.width}" height="${SIZE.height}">
    <rect width="100%" height="100%" fill="${color ?? "#4338ca"}"/><rect x="420" y="135" width="360" height="360" rx="56" fill="#fff"/>${logo ? "" : BAG}</svg>`;
  return sharp(Buffer.from(backdrop))
    .composite(logo ? [{ input: logo }] : [])
    .png()
    .toBuffer();
}

/** The picture of a shared link. It has no words, because a server may have no fonts: the name and price go beside it. */
export async function previewImage(app: App, { tenant, link, seller }: OpenedLink): Promise<Buffer> {
  const photo = await readPhoto(app, link.id);
  return photo ? ofPhoto(photo.webp) : ofLogo(await readLogo(app, tenant.merchantId), seller.color);
}
