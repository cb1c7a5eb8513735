import sharp, { type OverlayOptions } from "sharp";
import { renderSVG } from "uqr";
import { formatRupees, type Paisa } from "@/lib/money";
import type { App } from "@/server/platform/app";
import { drawText } from "@/server/platform/pictures/lettering";

const MARGIN = 48;
const LINE_GAP = 24;

interface Code {
  payload: string;
  sellerName: string;
  amount: Paisa;
}

/**
 * For a bank's app, which reads a picture from the gallery and no SVG. The name and amount tell it from the other codes
 * there, and stand clear of its quiet zone.
 */
export async function codeImage(app: App, { payload, sellerName, amount }: Code): Promise<Buffer> {
  const code = sharp(Buffer.from(renderSVG(payload, { ecc: "M", border: 6, pixelSize: 12 })));
  const { width } = await code.metadata();
  const maxWidth = width - 2 * MARGIN;
  const lines = [
    await drawText(app, sellerName, { size: Math.round(width / 20), maxWidth }),
    await drawText(app, formatRupees(amount), { size: Math.round(width / 12), maxWidth }),
  ];
  const overlays: OverlayOptions[] = [];
  let top = MARGIN;
  for (const line of lines.filter((drawn) => drawn !== null)) {
    overlays.push({ input: line.png, top, left: Math.round((width - line.width) / 2) });
    top += line.height + LINE_GAP;
  }
  return code
    .extend({ top: top - LINE_GAP, background: "#fff" })
    .composite(overlays)
    .png()
    .toBuffer();
}
