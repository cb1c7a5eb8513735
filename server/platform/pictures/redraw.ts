import sharp, { type Sharp } from "sharp";
import { invalid } from "@/lib/errors";
import { MAX_UPLOAD_BYTES } from "@/lib/form-state";

const MAX_PIXELS = 50_000_000;
/** Told by the first bytes, so that no other decoder ever sees an upload. */
const PNG_JPEG_OR_WEBP = /^(89504e47|ffd8ff|52494646.{8}57454250)/;
const HEIC = /^ftyp(hei[cxms]|hev[cx]|m[is]f1)$/;

/** An upload drawn afresh and upright, which drops whatever else the file held, such as where a photo was taken. */
export async function redrawPicture(file: File, param: string, draw: (picture: Sharp) => Sharp): Promise<Buffer> {
  if (file.size > MAX_UPLOAD_BYTES) throw invalid(param, `${param} is larger than 5 MB.`);
  const bytes = Buffer.from(await file.arrayBuffer());
  if (HEIC.test(bytes.toString("latin1", 4, 12)))
    throw invalid(param, `${param} is a HEIC file. Save it as a JPEG, or take a screenshot of it.`);
  if (!PNG_JPEG_OR_WEBP.test(bytes.toString("hex", 0, 12)))
    throw invalid(param, `${param} must be a PNG, JPEG or WebP picture.`);
  // Some phones write JPEGs that draw a warning and are whole all the same.
  return draw(sharp(bytes, { limitInputPixels: MAX_PIXELS, autoOrient: true, failOn: "error" }))
    .toBuffer()
    .catch(() => {
      throw invalid(param, `${param} could not be read: it is damaged, or has more than 50 megapixels.`);
    });
}
