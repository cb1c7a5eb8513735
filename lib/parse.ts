import type { z } from "zod";
import { AppError } from "./errors";

export interface Problem {
  /** A dotted path, or empty when the input as a whole is at fault. */
  field: string;
  /** Completes a sentence that begins with the field's name: "is required". */
  complaint: string;
}

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

function complaintFor(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return "is required";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case "invalid_value":
      return `must be one of ${issue.values.join(", ")}`;
    case "too_small":
      if (issue.origin !== "string" && issue.origin !== "array") return `must be at least ${issue.minimum}`;
      if (issue.minimum === 1) return "must not be empty";
      return issue.origin === "string"
        ? `must be at least ${issue.minimum} characters`
        : `must be at least ${issue.minimum} items`;
    case "too_big":
      if (issue.origin === "string") return `must be at most ${issue.maximum} characters`;
      return issue.origin === "array" ? `must be at most ${issue.maximum} items` : `must be at most ${issue.maximum}`;
    case "invalid_key":
      return `has a key that ${issue.issues[0]?.message ?? "is not valid"}`;
    default:
      return "is not valid";
  }
}

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  if (issue.code !== "unrecognized_keys") return [{ field: issue.path.join("."), complaint: issue.message }];
  return issue.keys.map((key) => ({ field: [...issue.path, key].join("."), complaint: "is not a known field" }));
}

/** `input` with `{}` at `path`, if what stands there is an empty list. */
function withEmptyObject(input: unknown, [key, ...rest]: PropertyKey[]): unknown {
  if (key === undefined) return Array.isArray(input) && input.length === 0 ? {} : input;
  const holder = input as Record<PropertyKey, unknown> | null;
  const inner = withEmptyObject(holder?.[key], rest);
  if (inner === holder?.[key]) return input;
  return Array.isArray(input) ? input.with(Number(key), inner) : { ...holder, [key]: inner };
}

/** PHP has one type for lists and objects, and writes an empty one as `[]`. */
function withEmptyObjects(input: unknown, issues: z.core.$ZodIssue[]): unknown {
  return issues
    .filter((issue) => issue.code === "invalid_type" && (issue.expected === "object" || issue.expected === "record"))
    .reduce((mended, { path }) => withEmptyObject(mended, path), input);
}

/** Parses input, and lists its problems with misspelt fields first: they explain the missing ones. */
export function check<T>(schema: z.ZodType<T>, input: unknown): { value: T } | { problems: Problem[] } {
  const result = schema.safeParse(input, { error: complaintFor });
  if (result.success) return { value: result.data };
  const mended = withEmptyObjects(input, result.error.issues);
  if (!Object.is(mended, input)) return check(schema, mended);
  const isUnknown = (issue: z.core.$ZodIssue): number => Number(issue.code === "unrecognized_keys");
  return { problems: result.error.issues.toSorted((a, b) => isUnknown(b) - isUnknown(a)).flatMap(problemsOf) };
}

/** Parses input, or throws an error that names the first field at fault. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = check(schema, input);
  if ("value" in result) return result.value;
  const { field = "", complaint = "is not valid" } = result.problems[0] ?? {};
  const others = result.problems.filter((other) => other.field && other.field !== field).toReversed();
  throw new AppError("invalid_request", `${field || "The input"} ${complaint}.`, {
    param: field || undefined,
    ...(others.length > 0 && { others: Object.fromEntries(others.map((other) => [other.field, other.complaint])) }),
  });
}

/** A change without the fields that it leaves alone. */
export function given<Fields extends object>(
  fields: Fields,
): { [Name in keyof Fields]?: Exclude<Fields[Name], undefined> } {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as never;
}
