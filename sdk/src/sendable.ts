import { BhuktaniError } from "./errors.js";

/** What a value is, if JSON would write it as null or `{}`. */
function lossOf(value: unknown): string | undefined {
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (value instanceof Date && Number.isNaN(value.getTime())) return "an invalid Date";
  return value instanceof Map || value instanceof Set ? `a ${value.constructor.name}` : undefined;
}

/** Throws for a value that would arrive as "no value". A refund whose amount is NaN would give back everything. */
export function assertSendable(input: unknown): void {
  const paths = new Map<unknown, string>();
  JSON.stringify(input, function (this: Record<string, unknown>, key, value: unknown) {
    const path = [paths.get(this), key].filter(Boolean).join(".");
    // `value` has been through `toJSON`, which makes an invalid Date null.
    const loss = lossOf(this[key]) ?? lossOf(value);
    if (loss) throw new BhuktaniError(`${path || "The input"} is ${loss}, which cannot be sent. Nothing was sent.`);
    paths.set(value, path);
    return typeof value === "bigint" ? null : value;
  });
}
