import type { ApiDocument } from "./document";
import { bodyOf, branchesOf, type Operation, parametersOf, refName, resolve, type SchemaOrRef } from "./read";

/** By a field's name, for a schema that brings no `example` of its own. */
const SAMPLES: Record<string, unknown> = {
  amount: 10_000,
  total_amount: 10_000,
  review_reason: null,
  expires_in: 3600,
  seconds: 3600,
  since: "2026-12-20",
  reference: "order-1042",
  return_url: "https://shop.example/thanks",
  url: "https://shop.example/webhooks",
  provider: "esewa",
  name: "Ilam tea",
  payment_id: "SBX-pay_…",
  account_number: "1234567890",
  bank_code: "TEST",
  is_test: true,
};
/** Optional, but few real requests go without them. */
const USUAL_FIELDS = ["amount", "reference", "return_url"];

/** A value that fits the schema. An answer has all its fields, and a request those that it needs. */
export function exampleOf(document: ApiDocument, given: SchemaOrRef, use: "request" | "answer", name = ""): unknown {
  const branches = branchesOf(given).map((branch) => resolve(document, branch));
  const schema = { ...branches[0], ...resolve(document, given), type: branches[0]?.type };
  const stated = schema.example ?? schema.examples?.[0] ?? schema.const ?? schema.enum?.[0];
  if (stated !== undefined && SAMPLES[name] !== null) return stated;
  if (name in SAMPLES) return SAMPLES[name];
  if (branches.some(({ type }) => type === "null")) return null;
  switch (schema.type) {
    case "object": {
      const isShown = (field: string): boolean => schema.required?.includes(field) || USUAL_FIELDS.includes(field);
      const fields = Object.entries(schema.properties ?? {}).filter(([field]) => use === "answer" || isShown(field));
      return Object.fromEntries(fields.map(([field, one]) => [field, exampleOf(document, one, use, field)]));
    }
    case "array":
      // Lists inside an object stay empty, or an example would run to several screens.
      return schema.items && (name === "data" || use === "request" || !refName(schema.items))
        ? [exampleOf(document, schema.items, use)]
        : [];
    case "integer":
    case "number":
      return schema.minimum ?? 0;
    case "boolean":
      return false;
    default:
      return schema.format === "date-time" ? "2026-12-20T04:15:00.000Z" : "…";
  }
}

export function curlFor(document: ApiDocument, operation: Operation): string {
  const { method, path, security = [], servers = document.servers } = operation;
  const sample = (schema: SchemaOrRef): Record<string, string> =>
    exampleOf(document, schema, "request") as Record<string, string>;
  const query = parametersOf(document, operation, "query");
  const search = query.required?.length ? `?${new URLSearchParams(sample(query))}` : "";
  const verb = method === "GET" ? "" : `-X ${method} `;
  const lines = [`curl ${verb}"${servers?.[0]?.url}${path.replace("{id}", "$ID")}${search}"`];
  if (security[0]?.apiKey) lines.push('-H "Authorization: Bearer $BHUKTANI_API_KEY"');
  if (security[0]?.client) lines.push('-u "$KEY_ID:$BHUKTANI_API_KEY"');

  const body = bodyOf(document, operation);
  if (body?.type === "application/json") {
    const schema = resolve(document, body.schema);
    // A change needs no field, and an example with none would teach nothing.
    const required = method === "PATCH" ? Object.keys(schema.properties ?? {}).slice(0, 1) : schema.required;
    const json = JSON.stringify(sample({ ...schema, required }), null, 2).replaceAll("\n", "\n  ");
    lines.push('-H "Content-Type: application/json"', `-d '${json}'`);
  } else if (body) {
    lines.push(`-d '${new URLSearchParams(sample(body.schema))}'`);
  }
  return lines.join(" \\\n  ");
}
