import { toAsciiDigits } from "./text";

/** E.164 for a Nepali mobile as people type it, or for any other number written with its country code. */
export function normalizePhone(typed: string): string | null {
  const compact = toAsciiDigits(typed)
    .replace(/[\s().\u2010-\u2015-]/g, "")
    .replace(/^00/, "+");
  const nepali = /^(?:\+?977)?(9[678]\d{8})$/.exec(compact);
  if (nepali) return `+977${nepali[1]}`;
  return /^\+(?!977)[1-9]\d{7,14}$/.test(compact) ? compact : null;
}
