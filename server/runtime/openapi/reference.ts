import type { ApiReference, FieldDoc, OperationDoc } from "@/lib/api-reference";
import type { ApiDocument } from "./document";
import { curlFor, exampleOf } from "./examples";
import { fieldsOf, objectName } from "./fields";
import { bodyOf, type Operation, operationsIn, parametersOf, refName, resolve, scopeOf, successOf } from "./read";

function presentOperation(document: ApiDocument, operation: Operation): OperationDoc {
  const body = bodyOf(document, operation);
  const { status, description, schema } = successOf(operation);
  const object = schema ? objectName(document, schema) : null;
  return {
    id: operation.operationId ?? "",
    method: operation.method,
    path: operation.path,
    summary: operation.summary ?? "",
    description: operation.description ?? "",
    scope: scopeOf(operation) ?? null,
    isTestOnly: operation["x-test-mode-only"] === true,
    inputs: [
      { title: "Query", fields: fieldsOf(document, parametersOf(document, operation, "query"), "request") },
      { title: "Body", fields: body ? fieldsOf(document, body.schema, "request") : [] },
    ].filter(({ fields }) => fields.length > 0),
    curl: curlFor(document, operation),
    answer: {
      status,
      description,
      object,
      fields: schema && !object ? fieldsOf(document, schema, "answer") : [],
      example: schema ? JSON.stringify(exampleOf(document, schema, "answer"), null, 2) : null,
    },
  };
}

function firstSteps(operations: OperationDoc[]): ApiReference["firstSteps"] {
  const curl = (id: string): string => operations.find((operation) => operation.id === id)?.curl ?? "";
  return [
    {
      text: "Make a test key in the dashboard, under API keys. Test mode needs no provider account.",
      code: "export BHUKTANI_API_KEY=sk_test_…",
    },
    { text: "Create a payment of Rs 100, and send the shopper to its `checkout_url`.", code: curl("payments.create") },
    {
      text: "Pay there in a browser, or act as the shopper from here. `ID` is the payment's `id`.",
      code: curl("sandbox.payments.pay"),
    },
    {
      text: "Add a webhook endpoint, and fulfil each order when `payment.succeeded` arrives. On your own machine, `bhuktani listen` brings the events to a local address.",
      code: curl("webhookEndpoints.create"),
    },
  ];
}

function sharedHeaders(document: ApiDocument): FieldDoc[] {
  const [create] = operationsIn(document.paths);
  if (!create) return [];
  const answered = Object.entries(document.components?.responses ?? {}).flatMap(([, response]) =>
    Object.entries(resolve(document, response).headers ?? {}).map(([name, given]) => {
      const { schema, description } = resolve(document, given);
      return [name, { description, ...schema }];
    }),
  );
  const properties = { ...parametersOf(document, create, "header").properties, ...Object.fromEntries(answered) };
  return fieldsOf(document, { properties }, "answer");
}

/** Arranges the OpenAPI document for reading. */
export function presentReference(document: ApiDocument): ApiReference {
  const { schemas = {}, responses = {}, securitySchemes = {} } = document.components ?? {};
  const groups = [...Map.groupBy(operationsIn(document.paths), ({ tags }) => tags?.[0] ?? "")].map(([title, own]) => ({
    title,
    operations: own.map((operation) => presentOperation(document, operation)),
  }));
  const webhooks = operationsIn(document.webhooks).map((hook) => ({
    hook,
    body: bodyOf(document, hook)?.schema ?? {},
  }));
  const eventNames = webhooks.map(({ body }) => refName(body));
  return {
    baseUrl: document.servers?.[0]?.url ?? "",
    introduction: document.info.description ?? "",
    firstSteps: firstSteps(groups.flatMap(({ operations }) => operations)),
    authentication: Object.values(securitySchemes)
      .map((scheme) => resolve(document, scheme))
      .map((scheme) => ({ title: scheme["x-title"], description: scheme.description ?? "" })),
    headers: sharedHeaders(document),
    errors: Object.values(responses)
      .map((response) => resolve(document, response))
      .map((one) => ({ status: one["x-status"], description: one.description, codes: one["x-codes"] }))
      .sort((a, b) => a.status - b.status),
    groups,
    webhooks: {
      headers: webhooks[0] ? fieldsOf(document, parametersOf(document, webhooks[0].hook, "header"), "answer") : [],
      events: webhooks.map(({ hook, body }) => ({
        type: hook.path,
        description: hook.summary ?? "",
        object: objectName(document, resolve(document, body).properties?.data ?? {}),
      })),
    },
    objects: Object.entries(schemas)
      .filter(([name]) => !eventNames.includes(name))
      .map(([name, schema]) => ({ name, fields: fieldsOf(document, schema, "answer") }))
      .filter(({ fields }) => fields.length > 0)
      .sort((a, b) => a.name.localeCompare(b.name)),
  };
}
