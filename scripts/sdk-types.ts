// Writes the SDK's types, its methods and its table of routes from the OpenAPI document.
import openapiTS, { astToString, type OpenAPI3 } from "openapi-typescript";
import { type ApiDocument, apiDocument } from "@/server/runtime/openapi/document";
import { bodyOf, type Operation, operationsIn, parametersOf, scopeOf, successOf } from "@/server/runtime/openapi/read";

export const SDK_TYPES_FILE = "sdk/src/generated.ts";

/** The SDK has error classes in place of these, and takes no OAuth token. */
const UNEXPORTED = ["Error", "OAuthError", "AccessToken"];

interface Method {
  names: string[];
  /** Its row in the table of routes. */
  row: string;
  declaration: string;
}

function describeMethod(document: ApiDocument, operation: Operation): Method {
  const { operationId = "", method, path, summary, requestBody } = operation;
  const names = operationId.split(".");
  const own = `operations["${operationId}"]`;
  const query = parametersOf(document, operation, "query");
  const isList = query.properties?.starting_after !== undefined;
  const takesInput = requestBody !== undefined || Object.keys(query.properties ?? {}).length > 0;
  const isRequired = requestBody ? "required" in requestBody && requestBody.required : query.required?.length;
  const inputType = requestBody
    ? `NonNullable<${own}["requestBody"]>["content"]["application/json"]`
    : `${own}["parameters"]["query"]`;
  const parameters = [
    ...(path.includes("{id}") ? ["id: string"] : []),
    ...(takesInput ? [`input${isRequired ? "" : "?"}: ${inputType}`] : []),
    "options?: RequestOptions",
  ];
  const answer = `${own}["responses"][${successOf(operation).status}]["content"]["application/json"]`;
  const result = isList ? `List<${answer}["data"][number]>` : `Promise<${answer}>`;
  return {
    names,
    row: `"${operationId}": ${JSON.stringify({ method, path, takesInput, isList })},`,
    declaration: `/** ${summary}. \`${method} ${path}\` */\n${names.at(-1)}(${parameters.join(", ")}): ${result};`,
  };
}

function block(lines: string[]): string {
  return `{\n${lines.join("\n").replace(/^/gm, "    ")}\n}`;
}

function nest(methods: Method[], depth = 0): string {
  const groups = Map.groupBy(methods, ({ names }) => names[depth]);
  return block(
    [...groups].map(([name, own]) =>
      own[0]?.names.length === depth + 1 ? own[0].declaration : `${name}: ${nest(own, depth + 1)};`,
    ),
  );
}

export async function generateSdkTypes(): Promise<string> {
  const document: ApiDocument = JSON.parse(JSON.stringify(apiDocument("https://bhuktani.example")));
  const schemas = document.components?.schemas ?? {};
  // As a union, an event's `type` narrows its `data`.
  schemas.Event = { oneOf: operationsIn(document.webhooks).flatMap((hook) => bodyOf(document, hook)?.schema ?? []) };
  const methods = operationsIn(document.paths)
    .filter(scopeOf)
    .map((operation) => describeMethod(document, operation));
  const aliases = Object.keys(schemas)
    .filter((name) => !UNEXPORTED.includes(name))
    .map((name) => `export type ${name} = components["schemas"]["${name}"];`);
  return [
    "// Generated from the OpenAPI document by `npm run sdk:types`. Do not edit.",
    'import type { List } from "./list.js";\nimport type { RequestOptions } from "./send.js";',
    `export const ROUTES = ${block(methods.map(({ row }) => row))};`,
    `export interface Bhuktani ${nest(methods)}`,
    aliases.join("\n"),
    astToString(await openapiTS(document as OpenAPI3, { defaultNonNullable: false })),
  ].join("\n\n");
}
