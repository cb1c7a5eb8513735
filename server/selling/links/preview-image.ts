import sharp, { type OverlayOptions } from "sharp";
import { readLogo } from "@/server/accounts/merchants/logo";
import type { App } from "@/server/platform/app";
import { drawText } from "@/server/platform/pictures/lettering";
import type { OpenedLink } from "./buy";
import { readPhoto } from "./photo";

const BAG = `<path d="M520 265h160l14 150H506zM560 295v-50a40 40 0 0 1 80 0v50" fill="none" stroke="#171b26" stroke-width="14" stroke-linejoin="round" stroke-linecap="round"/>`;

const SIZE = { width: 1200, height: 630 };

/** Clear of the logo, and within the square that some apps cut out. */
const TAG = { top: 512, height: 96, padding: 36, maxWidth: 600 };

async function priceTag(app: App, price: string | null): Promise<OverlayOptions[]> {
  const maxWidth = TAG.maxWidth - 2 * TAG.padding;
  // A long price is set smaller, so that it keeps to one line.
  const text = price && (await drawText(app, price, { size: Math.min(60, Math.floor(900 / price.length)), maxWidth }));
  if (!text) return [];
  const width = text.width + 2 * TAG.padding;
  const left = Math.round((SIZE.width - width) / 2);
  const plate = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${TAG.height}">
    <rect x="1" y="1" width="${width - 2}" height="${TAG.height - 2}" rx="28" fill="#fff" stroke="#c9cdd8" stroke-width="2"/></svg>`;
  return [
    { input: Buffer.from(plate), left, top: TAG.top },
    { input: text.png, left: left + TAG.padding, top: TAG.top + Math.round((TAG.height - text.height) / 2) },
  ];
}

/** The whole photo in the middle, where it survives the square that some apps cut out. */
async function ofPhoto(webp: Buffer, tag: OverlayOptions[]): Promise<Buffer> {
  const { dominant } = await sharp(webp).stats();
  // A palette keeps it small, and chat apps drop a preview that is large.
  return sharp(webp)
    .resize({ ...SIZE, fit: "contain", background: dominant })
    .composite(tag)
    .png({ palette: true, effort: 1, dither: 0.5 })
    .toBuffer();
}

function ofLogo(logo: Buffer | undefined, color: string | null, tag: OverlayOptions[]): Promise<Buffer> {
  const backdrop = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE.width}" height="${SIZE.height}">
    <rect width="100%" height="100%" fill="${color ?? "#4338ca"}"/><rect x="420" y="135" width="360" height="360" rx="56" fill="#fff"/>${logo ? "" : BAG}</svg>`;
  return sharp(Buffer.from(backdrop))
    .composite(logo ? [{ input: logo }, ...tag] : tag)
    .png()
    .toBuffer();
}

/** The picture of a shared link. It has no price where the shopper types the amount. */
export async function previewImage(
  app: App,
  { tenant, link, seller }: OpenedLink,
  price: string | null,
): Promise<Buffer> {
  const [photo, tag] = [await readPhoto(app, link.id), await priceTag(app, price)];
  return photo ? ofPhoto(photo.webp, tag) : ofLogo(await readLogo(app, tenant.merchantId), seller.color, tag);
}
