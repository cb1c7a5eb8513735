// Every pattern here runs in linear time, because all of this text comes from outside.
import { unescape as percentDecode } from "node:querystring";

const REMOVED = "[removed]";

/** A field whose whole value goes, whatever it holds. */
const SECRET_NAME =
  /secret|passw|card|cv[cv]|token(?!_type)|private.?key|api.?key|authorization|pfx|(?:otp|pin)(?=code|[^a-z]|$)/i;
/** The same inside a text, which may itself be JSON, a form or an address. */
const SECRET_ASSIGNMENT = new RegExp(`((?:${SECRET_NAME.source})[\\w"'\\\\]{0,20} ?[:=]).+`, "is");

const SECRET_VALUES = [
  /(?:sk|at)_(?:test|live)_\w+|(?:whsec|sigsec)_[\w+/=]+/g,
  // A JWT, or any other JSON in base64.
  /eyJ[\w.+/=-]{16,}/g,
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY.*/gs,
];

/** Thirteen digits or more, in any script, however they are grouped. Luhn is not asked: a mistyped card is one too. */
const LONG_NUMBER = /\p{Nd}(?:[\s._+,/\p{Pd}]{0,3}\p{Nd}){12,}/gu;
const NEPALI_MOBILE = /^977[ -]?9[678]\d{8}$/;

/** Removes whatever looks like a secret, wherever it stands. */
export function redactText(text: string): string {
  return SECRET_VALUES.reduce((rest, pattern) => rest.replace(pattern, REMOVED), text).replace(LONG_NUMBER, (digits) =>
    NEPALI_MOBILE.test(digits) ? digits : REMOVED,
  );
}

function redactValue(value: unknown): unknown {
  if (typeof value === "string") return redactText(value).replace(SECRET_ASSIGNMENT, `$1${REMOVED}`);
  if (typeof value === "number") return Math.abs(value) < 1e12 ? value : REMOVED;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(redactValue);
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [
      redactText(name),
      SECRET_NAME.test(name) ? REMOVED : redactValue(inner),
    ]),
  );
}

/** Where a value ends cannot be known in text that does not parse, so all goes from the first secret's name on. */
function redactUnparsed(raw: string): string {
  const text = redactText(percentDecode(raw));
  const name = SECRET_NAME.exec(text);
  return name ? `${text.slice(0, name.index + name[0].length)} ${REMOVED}` : text;
}

const ESCAPE_OR_LARGE_NUMBER = /\\|\de\+|(?:^|[:,[])-?\d{13}/;

/** Most bodies hold nothing to remove, and one look at the whole text shows it. */
function isHarmless(json: string): boolean {
  return !ESCAPE_OR_LARGE_NUMBER.test(json) && !SECRET_NAME.test(json) && redactText(json) === json;
}

export function redactBody(body: string): string {
  try {
    const value: unknown = JSON.parse(body);
    const json = JSON.stringify(value);
    return isHarmless(json) ? json : JSON.stringify(redactValue(value));
  } catch {
    return redactUnparsed(body);
  }
}

/** The path and the query, decoded. */
export function redactUrl({ pathname, searchParams }: URL): string {
  const query = [...searchParams].map(
    ([name, value]) => `${redactText(name)}=${SECRET_NAME.test(name) ? REMOVED : redactValue(value)}`,
  );
  return redactText(percentDecode(pathname)) + (query.length > 0 ? `?${query.join("&")}` : "");
}
