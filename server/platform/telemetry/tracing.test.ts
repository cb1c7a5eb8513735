import { expect, test, vi } from "vitest";
import { openTracing } from "./tracing";

test("OpenTelemetry is not loaded until a variable asks for traces", async () => {
  const load = vi.fn(() => ({ exportTraces: () => "exporting" }));
  vi.doMock("./otlp", load);
  const tracing = await openTracing({ OTEL_SERVICE_NAME: "till" }, null);
  expect(await tracing.span({ name: "work", kind: "server" }, async () => 7)).toBe(7);
  expect(load).not.toHaveBeenCalled();
  expect(await openTracing({ OTEL_TRACES_EXPORTER: "otlp" }, null)).toBe("exporting");
});
