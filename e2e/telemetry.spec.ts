import { rm } from "node:fs/promises";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { startCollector } from "@/testing/collector";
import { startReceiver } from "@/testing/servers";
import { actAtProvider, visit } from "@/testing/shopper";
import { apiClient } from "./support/fixtures";
import { freshSettings, startInstance } from "./support/instance";

test("a payment leaves log lines and spans for its requests, provider calls and jobs, and nothing secret", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const collector = cleanUp.adopt(await startCollector(), (server) => server.close());
  const shop = cleanUp.adopt(await startReceiver(), (server) => server.close());
  const settings = {
    ...(await freshSettings()),
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
  };
  cleanUp.defer(() => rm(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true }));
  const instance = cleanUp.adopt(await startInstance(settings), (running) => running.stop());

  const api = apiClient(instance, instance.demo.test_key);
  const { secret } = await api("POST /webhook_endpoints", { url: shop.url });
  const payment = await api("POST /payments", { amount: 500 });
  const checkout = await fetch(`${payment.checkout_url}?note=private-words`);
  await checkout.text();
  const attempt = await api(`POST /payments/${payment.id}/attempts`, { provider: "esewa" });
  const { location } = await actAtProvider(attempt, "pay");
  await api(`POST /payments/${payment.id}/sync`);
  await visit(location);
  await shop.waitFor();
  await instance.stop();

  const lines = instance.output.match(/^\{"level".*/gm).map((line) => JSON.parse(line));
  expect(lines.filter((line) => line.request_id === checkout.headers.get("x-request-id"))).toMatchObject([
    { msg: "request", method: "GET", path: `/pay/${payment.id.slice(0, 14)}…`, status: 200 },
  ]);
  const creations = lines.filter((line) => line.path === "/api/v1/payments");
  expect(creations).toMatchObject([{ status: 201, request_id: expect.stringMatching(/^req_/) }]);
  expect(creations[0]).not.toHaveProperty("err");

  const spans = collector.spans();
  const sync = spans.find(({ name }) => name === "POST /api/v1/payments/{id}/sync");
  expect(spans.filter((span) => span.parentSpanId === sync.spanId)).toMatchObject([{ name: "provider esewa" }]);
  const job = lines.find((line) => line.msg === "job");
  expect(spans.find(({ traceId }) => traceId === job.trace_id).name).toBe(`job ${job.queue}`);
  for (const hidden of [payment.id, attempt.id, instance.demo.test_key, secret, "private-words", "data="]) {
    expect(JSON.stringify([lines, spans])).not.toContain(hidden);
  }
});
