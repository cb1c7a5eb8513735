/** A reply's JSON object with each number kept as it was written, or null for anything else. */
export function parseJsonObject(text: string): Record<string, unknown> | null {
  try {
    const value: unknown = JSON.parse(text, (_key, parsed: unknown, context?: { source?: string }) =>
      typeof parsed === "number" ? context?.source : parsed,
    );
    return typeof value === "object" && value !== null && !Array.isArray(value)
      ? (value as Record<string, unknown>)
      : null;
  } catch {
    return null;
  }
}

/** The first of the named fields that holds text. */
export function textField(object: Record<string, unknown> | null, ...names: string[]): string | null {
  return names.map((name) => object?.[name]).find((value) => typeof value === "string") ?? null;
}
