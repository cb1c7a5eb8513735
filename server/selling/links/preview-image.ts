import sharp from "sharp";
import { readLogo } from "@/server/accounts/merchants/logo";
import type { App } from "@/server/platform/app";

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
