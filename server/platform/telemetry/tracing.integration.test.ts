import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { serveApi } from "@/server/runtime/api/serve";
import { startCollector } from "@/testing/collector";
import { useWorld } from "@/testing/world";
import { openTracing } from "./tracing";

const world = useWorld();
const [TRACE, PARENT] = ["0af7651916cd43dd8448eb211c80319c", "b7ad6b7169203331"];
let collector;

beforeEach(async () => {
  collector = await startCollector();
  for (const name of Object.keys(process.env)) if (name.startsWith("OTEL_")) vi.stubEnv(name, undefined);
  vi.stubEnv("OTEL_EXPORTER_OTLP_ENDPOINT", collector.url);
  vi.stubEnv("OTEL_EXPORTER_OTLP_PROTOCOL", "http/json");
});
afterEach(async () => {
  vi.unstubAllEnvs();
  await collector.close();
});

function tracingWith(env = {}) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  return openTracing(process.env, world.app.log);
}

async function exportOneSpan(env) {
  const tracing = await tracingWith(env);
  await tracing.span({ name: "one span", kind: "server" }, async () => {});
  await tracing.close();
}

async function syncTraced(shop, payment) {
  const app = { ...world.app, tracing: await tracingWith() };
  const headers = { authorization: `Bearer ${shop.key}`, traceparent: `00-${TRACE}-${PARENT}-01` };
  const response = await serveApi(
    app,
    new Request(`${world.url}/api/v1/payments/${payment.id}/sync`, { method: "POST", headers }),
  );
  await app.tracing.close();
  return response;
}

test("a request continues its caller's trace, holds its provider call, and has one line in the log", async () => {
  const shop = await world.shop("live");
  const payment = await shop.payment();
  const attempt = await shop.attempt(payment);
  const request_id = (await syncTraced(shop, payment)).headers.get("x-request-id");

  const [call, request] = collector.spans();
  expect(request).toMatchObject({
    name: "POST /api/v1/payments/{id}/sync",
    traceId: TRACE,
    parentSpanId: PARENT,
    attributes: {
      "service.name": "bhuktani",
      request_id,
      merchant_id: shop.merchantId,
      "http.response.status_code": 200,
    },
  });
  expect(call).toMatchObject({
    name: "provider esewa",
    traceId: TRACE,
    parentSpanId: request.spanId,
  });
  expect([request.status, call.status]).toEqual([{}, {}]);
  expect(world.logs.filter((line) => line.includes(request_id)).map((line) => JSON.parse(line))).toMatchObject([
    { msg: "request", method: "POST", path: "/api/v1/payments/{id}/sync", status: 200, mode: "live", trace_id: TRACE },
  ]);
  for (const hidden of [payment.id, attempt.id, shop.key]) {
    expect(JSON.stringify([collector.posts, world.logs])).not.toContain(hidden);
  }
});

test("a provider's outage fails its span", async () => {
  const shop = await world.shop("live");
  const payment = await shop.payment();
  await shop.attempt(payment);
  world.providers.esewa.interfere = () => new Response(null, { status: 503 });
  await syncTraced(shop, payment);
  expect(collector.spans()[0]).toMatchObject({ name: "provider esewa", status: { code: 2 } });
});

test("protobuf is the default, and the standard variables set headers and the service's name", async () => {
  await exportOneSpan({
    OTEL_EXPORTER_OTLP_PROTOCOL: "",
    OTEL_EXPORTER_OTLP_HEADERS: "x-team=tea",
    OTEL_SERVICE_NAME: "till",
  });
  expect(collector.posts).toMatchObject([
    {
      path: "/v1/traces",
      headers: { "content-type": "application/x-protobuf", "x-team": "tea" },
      body: expect.stringMatching(/till.*one span/s),
    },
  ]);
});

test.each([
  { OTEL_SDK_DISABLED: "true" },
  { OTEL_TRACES_EXPORTER: "none" },
  { OTEL_TRACES_SAMPLER: "always_off" },
  { OTEL_TRACES_SAMPLER: "parentbased_traceidratio", OTEL_TRACES_SAMPLER_ARG: "0" },
])("%j sends nothing", async (env) => {
  await exportOneSpan(env);
  expect(collector.posts).toEqual([]);
});

test.each([
  [{ OTEL_EXPORTER_OTLP_PROTOCOL: "grpc" }, "http/protobuf or http/json"],
  [{ OTEL_TRACES_SAMPLER: "xray" }, "OTEL_TRACES_SAMPLER must"],
  [{ OTEL_TRACES_SAMPLER: "traceidratio", OTEL_TRACES_SAMPLER_ARG: "10%" }, "from 0 to 1"],
])("%j is refused at the start", async (env, message) => {
  await expect(tracingWith(env)).rejects.toThrow(message);
});
