// What an older OpenAPI document promised that a newer one does not.
import { resolve } from "@/server/runtime/openapi/read";

const BOUNDS = { minimum: 1, minLength: 1, minItems: 1, maximum: -1, maxLength: -1, maxItems: -1 };

/** `direction` is "in" for what programs send, which must still be taken, and "out" for what they read. */
function schemaBreaks(documents, schemas, direction, at) {
  if (!schemas[1]) return [`${at} is gone`];
  const [was, is] = schemas.map((schema, index) => resolve(documents[index], schema));
  const inner = (older, newer, name) => schemaBreaks(documents, [older, newer], direction, at + name);
  const [wasOneOf, isOneOf] = [was, is].map((schema) => schema.anyOf ?? schema.oneOf);
  if (wasOneOf || isOneOf) {
    const [olders, newers] = [wasOneOf ?? [was], isOneOf ?? [is]];
    const mayBeNull = (choices) => choices.some(({ type }) => type === "null");
    const nearest = (older) => newers.map((newer) => inner(older, newer, "")).sort((a, b) => a.length - b.length)[0];
    const newlyNull = direction === "out" && mayBeNull(newers) && !mayBeNull(olders);
    return [...olders.flatMap(nearest), ...(newlyNull ? [`${at} may now be null`] : [])];
  }

  const missing = (some, among) => [some ?? []].flat().filter((one) => ![among ?? []].flat().includes(one));
  const [wider, narrower] = direction === "in" ? [is, was] : [was, is];
  const values = (schema) => schema.enum ?? ("const" in schema ? [schema.const] : undefined);
  const tightened = Object.entries(BOUNDS).filter(
    ([bound, sign]) => direction === "in" && bound in is && !(sign * is[bound] <= sign * was[bound]),
  );
  return [
    ...(wider.type ? missing(narrower.type, wider.type) : []).map((type) => `${at} changed its type: ${type}`),
    ...(values(is) ? missing(values(was), values(is)) : []).map((value) => `${at} lost the value ${value}`),
    ...missing(wider.required, narrower.required).map(
      (name) => `${at}.${name} is ${direction === "in" ? "now required" : "no longer always there"}`,
    ),
    ...tightened.map(([bound]) => `${at} has a stricter ${bound}`),
    ...Object.entries(was.properties ?? {}).flatMap(([name, one]) => inner(one, is.properties?.[name], `.${name}`)),
    ...(was.items ? inner(was.items, is.items, "[]") : []),
  ];
}

function operationBreaks(documents, operations, at, isWebhook) {
  const [was, is] = operations;
  if (!is) return [`${at} is gone`];
  const both = (read) => operations.map((operation, index) => read(operation, (one) => resolve(documents[index], one)));
  const sent = isWebhook ? "out" : "in";
  const parameters = both(({ parameters = [] }, follow) => ({
    properties: Object.fromEntries(parameters.map(follow).map(({ name, schema }) => [name, schema])),
    required: parameters.map(follow).flatMap(({ name, required }) => (required ? [name] : [])),
  }));
  const bodyOf = (message) => Object.values(message?.content ?? {})[0]?.schema;
  const bodies = both(({ requestBody }) => bodyOf(requestBody));
  const answers = Object.keys(was.responses).flatMap((status) => {
    const [older, newer] = both(({ responses }, follow) => responses[status] && follow(responses[status]));
    if (!newer) return [`${at} no longer answers ${status}`];
    const lostHeaders = Object.keys(older.headers ?? {}).filter((name) => !newer.headers?.[name]);
    return [
      ...lostHeaders.map((name) => `${at} ${status} lost the header ${name}`),
      ...(bodyOf(older) ? schemaBreaks(documents, [older, newer].map(bodyOf), "out", `${at} ${status}`) : []),
    ];
  });
  return [
    ...(JSON.stringify(was.security) === JSON.stringify(is.security) ? [] : [`${at} needs other credentials`]),
    ...schemaBreaks(documents, parameters, sent, `${at} parameters`),
    ...(bodies[0] ? schemaBreaks(documents, bodies, sent, `${at} body`) : []),
    ...answers,
  ];
}

export function contractBreaks(older, newer) {
  return ["paths", "webhooks"].flatMap((section) =>
    Object.entries(older[section]).flatMap(([path, methods]) =>
      Object.entries(methods)
        .filter(([, operation]) => operation.responses)
        .flatMap(([method, operation]) =>
          operationBreaks(
            [older, newer],
            [operation, newer[section][path]?.[method]],
            `${method.toUpperCase()} ${path}`,
            section === "webhooks",
          ),
        ),
    ),
  );
}
