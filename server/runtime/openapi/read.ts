// Ways through the finished document, for the reference page and the SDK's generator.
import type { oas31 } from "zod-openapi";
import type { ApiDocument } from "./document";

export type Schema = oas31.SchemaObject;
export type SchemaOrRef = Schema | oas31.ReferenceObject;

export interface Operation extends oas31.OperationObject {
  method: string;
  path: string;
}

const METHODS = ["post", "get", "patch", "delete"] as const;

export function operationsIn(paths: oas31.PathsObject = {}): Operation[] {
  return Object.entries(paths).flatMap(([path, item]) =>
    METHODS.flatMap((method) => (item[method] ? [{ ...item[method], method: method.toUpperCase(), path }] : [])),
  );
}

/** The name of the component that a reference points to. */
export function refName(value: object): string | undefined {
  return "$ref" in value ? String(value.$ref).split("/").at(-1) : undefined;
}

export function resolve<T extends object>(document: ApiDocument, value: T | oas31.ReferenceObject): T {
  if (!("$ref" in value) || !value.$ref) return value as T;
  const { $ref, ...beside } = value;
  const [, , kind = "", name = ""] = $ref.split("/");
  const components = document.components as Record<string, Record<string, T>>;
  return { ...components[kind]?.[name], ...beside } as T;
}

/** The parameters that go in one place, as the fields of one object. */
export function parametersOf(document: ApiDocument, operation: Operation, place: oas31.ParameterLocation): Schema {
  const own = (operation.parameters ?? []).map((one) => resolve(document, one)).filter((one) => one.in === place);
  return {
    type: "object",
    properties: Object.fromEntries(own.map(({ name, schema, description }) => [name, { ...schema, description }])),
    required: own.filter(({ required }) => required).map(({ name }) => name),
  };
}

export function bodyOf(document: ApiDocument, operation: Operation): { type: string; schema: SchemaOrRef } | null {
  const content = operation.requestBody ? resolve(document, operation.requestBody).content : {};
  const [type, media] = Object.entries(content)[0] ?? [];
  return type && media?.schema ? { type, schema: media.schema } : null;
}

export function successOf(operation: Operation): { status: string; description: string; schema?: SchemaOrRef } {
  const responses: Record<string, oas31.ResponseObject> = operation.responses ?? {};
  const [status = "", response] = Object.entries(responses)[0] ?? [];
  return { status, description: response?.description ?? "", schema: response?.content?.["application/json"]?.schema };
}

/** The scope that an API key needs. The routes that take no key have none. */
export function scopeOf(operation: Operation): string | undefined {
  return operation.security?.[0]?.apiKey?.[0];
}

/** The schemas that a value may match: the branches of a union, or the schema itself. */
export function branchesOf(schema: SchemaOrRef): SchemaOrRef[] {
  const { anyOf, oneOf, type } = schema as Schema;
  if (Array.isArray(type)) return type.map((one) => ({ ...schema, type: one }));
  return (anyOf ?? oneOf)?.flatMap(branchesOf) ?? [schema];
}
