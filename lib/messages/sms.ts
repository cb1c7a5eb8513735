import { type Content, clip, oneLine } from "./content";

/** The GSM 03.38 alphabet. One character outside it turns a whole message into Unicode. */
const PLAIN = /^[\n\r -Z_a-z£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà\f^{}[\]~|\\€]*$/;
const COUNTS_TWICE = /[\f^{}[\]~|\\€]/;
const LIMITS = { plain: { whole: 160, part: 153 }, unicode: { whole: 70, part: 67 } };
const MAX_NAME_LENGTH = 40;

export interface SmsSize {
  /** In the units that its encoding counts. */
  length: number;
  /** Each is charged. */
  parts: number;
  isUnicode: boolean;
}

export function measureSms(text: string): SmsSize {
  const isUnicode = !PLAIN.test(text);
  const { whole, part } = LIMITS[isUnicode ? "unicode" : "plain"];
  const widths = [...text].map((one) => (isUnicode ? one.length : COUNTS_TWICE.test(one) ? 2 : 1));
  const length = widths.reduce((sum, width) => sum + width, 0);
  if (length <= whole) return { length, parts: 1, isUnicode };
  // A character of two units is never split between parts.
  let [parts, used] = [1, 0];
  for (const width of widths) [parts, used] = used + width > part ? [parts + 1, width] : [parts, used + width];
  return { length, parts, isUnicode };
}

/** A phone's keyboard curls quotes and dashes, and one of those would more than double the cost. */
function straighten(text: string): string {
  return text
    .replace(/[‘’`]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[–—·]/g, "-")
    .replaceAll("…", "...")
    .replaceAll("\u00a0", " ");
}

export function writeSms({ business, subject, note, action }: Content): string {
  const from = subject.includes(business) ? "" : `${clip(business, MAX_NAME_LENGTH)}:`;
  return straighten(oneLine([from, subject, note, action.url].filter(Boolean).join(" ")));
}

/** The ten digits that Nepal's gateways take. Null for a landline or a foreign number, which they cannot reach. */
export function smsNumberOf(phone: string): string | null {
  return /^\+977(9[678]\d{8})$/.exec(phone)?.[1] ?? null;
}
