import { type Paisa, paisa } from "@/lib/money";

/** An object in a reply, or null where there was something else. */
export type Json = Record<string, unknown> | null;

export function asObject(value: unknown): Json {
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : null;
}

/** A reply's JSON object with each number kept as it was written, or null for anything else. */
export function parseJsonObject(text: string): Json {
  try {
    const value: unknown = JSON.parse(text, (_key, parsed: unknown, context?: { source?: string }) =>
      typeof parsed === "number" ? context?.source : parsed,
    );
    return asObject(value);
  } catch {
    return null;
  }
}

/** The first of the named fields that holds text. */
export function textField(object: Json, ...names: string[]): string | null {
  return names.map((name) => object?.[name]).find((value) => typeof value === "string") ?? null;
}

/** A field that holds whole paisa, however it is spelt: 11300, "11300", 11300.00 or Java's 1.13E7. */
export function paisaField(object: Json, name: string): Paisa | null {
  const text = textField(object, name) ?? "";
  return /^\d+(\.\d+)?(E\d+)?$/i.test(text) && Number.isSafeInteger(Number(text)) ? paisa(Number(text)) : null;
}
