import sharp from "sharp";
import { renderSVG } from "uqr";

/** For a bank's app, which reads a picture from the gallery and no SVG. */
export function codeImage(payload: string): Promise<Buffer> {
  const svg = renderSVG(payload, { ecc: "M", border: 6, pixelSize: 12 });
  return sharp(Buffer.from(svg)).png().toBuffer();
}
