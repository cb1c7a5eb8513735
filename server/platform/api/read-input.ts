import { AppError, invalid } from "@/lib/errors";
import { survivesReading } from "@/lib/numbers";
import { readStart } from "@/server/platform/http/read-start";
import { MAX_BODY_BYTES } from "@/server/platform/http/receive-body";
import type { ApiRequest } from "./request";

export async function readBody(request: ApiRequest): Promise<Buffer> {
  const tooLarge = (): AppError => new AppError("body_too_large", "The body is larger than 64 KiB.");
  if (Number(request.headers.get("content-length")) > MAX_BODY_BYTES) throw tooLarge();
  const { bytes, isWhole } = await readStart(request.body, MAX_BODY_BYTES);
  if (!isWhole) throw tooLarge();
  return bytes;
}

/** A double holds any number that has no exponent and at most 15 digits. */
const MAY_HOLD_INEXACT_NUMBER = /[\d.]{16}|\de/i;

/** Parses JSON, and finds the path of the first number that parsing changed. */
function parseExactly(text: string): { value: unknown; changedAt?: string[] } {
  if (!MAY_HOLD_INEXACT_NUMBER.test(text)) return { value: JSON.parse(text) };
  // A reviver meets a value before the objects that hold it, so the path grows from its end.
  let changed: { holder: unknown; path: string[] } | undefined;
  const value: unknown = JSON.parse(text, function (this: unknown, key, inner: unknown, context?: { source?: string }) {
    const isOnPath = changed
      ? inner === changed.holder
      : typeof inner === "number" && !survivesReading(context?.source ?? "0");
    if (isOnPath) changed = { holder: this, path: [key, ...(changed?.path ?? [])] };
    return inner;
  });
  return { value, changedAt: changed?.path.slice(1) };
}

const UTF8 = new TextDecoder("utf-8", { fatal: true });

/** Whatever the Content-Type says, since `curl -d` gets it wrong. No body at all counts as `{}`. */
export function parseJsonBody(body: Buffer): unknown {
  let parsed: ReturnType<typeof parseExactly>;
  try {
    parsed = parseExactly(UTF8.decode(body).trim() || "{}");
  } catch {
    throw new AppError("invalid_json", 'The body must be JSON in UTF-8, like {"amount": 10000}.');
  }
  const param = parsed.changedAt?.join(".");
  if (!param) return parsed.value;
  throw invalid(param, `${param} is a number with more digits than can be kept exactly. Send a long id as text.`);
}

/** A parameter with no value, as a form with an empty field sends it, counts as absent. */
export function parseQuery(query: URLSearchParams): Record<string, string> {
  const seen = new Set<string>();
  const repeated = [...query.keys()].find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined) throw invalid(repeated, `${repeated} is given more than once.`);
  return Object.fromEntries([...query].filter(([, value]) => value !== ""));
}
