// Walks the list of routes, so a new one is fuzzed as soon as it has its case.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { ERROR_STATUS } from "@/lib/errors";
import { ROUTES } from "@/server/runtime/api/routes";
import { fill, ROUTE_CASES } from "@/testing/cases";
import { useWorld } from "@/testing/world";
import { errorsLoggedBy } from "./logs";
import { awkwardJson, awkwardText, damaged, draw, inHeader, inUrl, mangled, mutated, WORST } from "./values";

const world = useWorld();

const HEADERS = {
  "idempotency-key": "order-7",
  "content-type": "application/json; charset=utf-8",
  "content-digest": "sha-256=:AAAA:",
  signature: "sig=:AAAA:",
  "signature-input": 'sig=("@method" "@target-uri");keyid="key";alg="rsa-v1_5-sha256";created=1;nonce="1"',
  traceparent: "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01",
  "user-agent": "shop/1.0",
};

/** Values at the edge of what a JSON Schema allows. They pass validation, and so reach the code behind it. */
function edgesOf(schema) {
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map(edgesOf));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.properties)
    return mutated({}, Object.keys(schema.properties), (name) => valuesOf(schema.properties[name]));
  if (schema.items) return fc.array(edgesOf(schema.items), { maxLength: 3 });
  if (schema.maximum) return fc.constantFrom(schema.minimum ?? 0, schema.maximum, 100);
  if (schema.type !== "string") return awkwardJson;
  return fc.oneof({ weight: 4, arbitrary: awkwardText }, fc.constant("क".repeat(schema.maxLength ?? 1)));
}

const valuesOf = (schema = {}) => fc.oneof({ weight: 3, arbitrary: edgesOf(schema) }, awkwardJson);

/** The worst values of a schema's type, in each place that it has for one. */
function worstOf(schema) {
  if (schema.anyOf) return schema.anyOf.flatMap(worstOf);
  if (schema.properties)
    return Object.entries(schema.properties).flatMap(([name, inner]) => worstOf(inner).map((one) => ({ [name]: one })));
  if (schema.type === "object")
    return WORST.map((text) => ({ [text]: 1 })).concat(WORST.map((text) => ({ key: text })));
  if (schema.items) return worstOf(schema.items).map((one) => [one]);
  if (schema.maximum) return [schema.minimum, schema.maximum];
  return schema.type === "string" && !schema.enum ? WORST : [];
}

function asCall(route, fields) {
  if (!route.startsWith("GET")) return { body: JSON.stringify(fields) };
  const pairs = Object.entries(fields).map(([name, one]) => [
    name,
    typeof one === "string" ? one : JSON.stringify(one),
  ]);
  return { query: String(new URLSearchParams(pairs)) };
}

/** The route's valid call, with one part of it changed. */
async function callsOf({ route, input }, { id = "", body = {} }, key) {
  const { properties = {} } = z.toJSONSchema(input, { io: "input", unrepresentable: "any" });
  const fields = mutated(body, [...Object.keys(properties), "unknown"], (name) =>
    typeof body[name] === "string"
      ? fc.oneof(mangled(body[name]), valuesOf(properties[name]))
      : valuesOf(properties[name]),
  );
  const valid = { id, query: "", body: JSON.stringify(body), headers: {} };
  const headers = { ...HEADERS, authorization: `Bearer ${key}` };
  const header = fc
    .constantFrom(...Object.keys(headers))
    .chain((name) => fc.record({ [name]: inHeader(mangled(headers[name])) }));
  const size = Object.keys(properties).length;
  const otherBody = fc.oneof(
    awkwardJson.map((one) => JSON.stringify(one)),
    damaged(Buffer.from(valid.body)),
    fc.constant("[".repeat(30_000) + "]".repeat(30_000)),
  );
  const change = fc.oneof(
    { weight: Math.min(1 + size, 6), arbitrary: fields.map((one) => asCall(route, one)) },
    fc.record({ id: inUrl(fc.oneof(awkwardText, mangled(id))), query: inUrl(awkwardText) }),
    fc.record({ headers: header }),
    fc.record({ body: otherBody }),
  );
  const worst = worstOf({ properties }).map((one) => asCall(route, { ...body, ...one }));
  return [...worst, ...(await draw(route, 10 + 4 * size, change))].map((one) => ({
    ...valid,
    ...one,
    ...(route.startsWith("GET") && { body: undefined }),
  }));
}

test.each(ROUTES)("$route answers anything with its object, or with an error that it meant", async (apiRoute) => {
  const shop = await world.shop();
  for (const call of await callsOf(apiRoute, await ROUTE_CASES[apiRoute.route](shop), shop.key)) {
    const [method, path] = fill(apiRoute.route, call.id || "-").split(" ");
    const sent = JSON.stringify(call).slice(0, 500);
    const errors = await errorsLoggedBy(world, async () => {
      const url = `${world.url}/api/v1${path.replace(/\/\.+(?=\/|$)/, "/-")}?${call.query.slice(0, 8000)}`;
      const headers = { authorization: `Bearer ${shop.key}`, ...call.headers };
      const response = await fetch(url, { method, headers, body: call.body });
      const body = await response.json();
      if (response.ok) expect(apiRoute.output.safeParse(body).error, sent).toBeUndefined();
      else expect(response.status, sent).toBe(ERROR_STATUS[body.error.code]);
    });
    expect(errors, sent).toEqual([]);
  }
});
