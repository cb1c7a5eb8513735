import type { FieldDoc } from "@/lib/api-reference";
import type { ApiDocument } from "./document";
import { branchesOf, refName, resolve, type Schema, type SchemaOrRef } from "./read";

/** The name of the object that a schema refers to. A named list of values is shown in place. */
export function objectName(document: ApiDocument, schema: SchemaOrRef): string | null {
  return resolve(document, schema).enum ? null : (refName(schema) ?? null);
}

function typeOf(document: ApiDocument, given: SchemaOrRef): string {
  const names = branchesOf(given).map((branch) => {
    const { type = "any", format, items } = resolve(document, branch);
    if (items) return `list of ${typeOf(document, items)}`;
    return objectName(document, branch) ?? (format === "date-time" && type !== "null" ? "time" : String(type));
  });
  return [...new Set(names)].join(" or ");
}

/** What a value is made of, once unions and lists are opened. */
function partsOf(given: SchemaOrRef): SchemaOrRef[] {
  return branchesOf(given).flatMap((branch) => ("items" in branch && branch.items ? partsOf(branch.items) : [branch]));
}

function limitsOf({ minimum, maximum, maxLength, default: usual }: Schema): string[] {
  return [
    minimum !== undefined && maximum !== undefined ? `From ${minimum} to ${maximum.toLocaleString("en")}.` : "",
    maxLength ? `Up to ${maxLength} characters.` : "",
    usual === undefined ? "" : `\`${JSON.stringify(usual)}\` unless given.`,
  ];
}

export function fieldsOf(document: ApiDocument, given: SchemaOrRef, use: "request" | "answer"): FieldDoc[] {
  const shapes = partsOf(resolve(document, given)).map((part) => resolve(document, part));
  const named = Map.groupBy(
    shapes.flatMap(({ properties = {} }) => Object.entries(properties)),
    ([name]) => name,
  );
  return [...named].map(([name, entries]) => {
    const field: Schema = { anyOf: entries.map(([, schema]) => schema) };
    const inPlace = partsOf(field).filter((part) => !objectName(document, part));
    const own = [...entries.map(([, schema]) => schema), ...inPlace].map((part) => resolve(document, part));
    const sentences = [
      ...own.map(({ description }) => description),
      ...(use === "request" ? own.flatMap(limitsOf) : []),
    ];
    const type = typeOf(document, field);
    return {
      name,
      // In a request, null only stands for leaving the field out.
      type: use === "request" ? type.replace(/ or null$/, "") : type,
      objects: partsOf(field).flatMap((part) => objectName(document, part) ?? []),
      required: use === "request" && shapes.every(({ required }) => required?.includes(name)),
      description: [...new Set(sentences)].filter(Boolean).join(" "),
      values: [...new Set(own.flatMap((part) => part.enum ?? part.const ?? []).map(String))],
      fields: fieldsOf(document, { anyOf: inPlace }, use),
    };
  });
}
