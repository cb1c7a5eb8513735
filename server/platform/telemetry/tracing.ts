import type { Logger } from "pino";

export type Environment = Record<string, string | undefined>;

export interface Span {
  /** Absent while nothing is traced. */
  traceId?: string;
  rename(name: string): void;
  note(attributes: Record<string, string | number | undefined>): void;
  fail(): void;
}

interface SpanStart {
  name: string;
  kind: "server" | "client" | "consumer";
  /** A request's headers, whose `traceparent` the span continues. */
  parent?: Headers;
}

/** It travels on the App, so that Next's own copy of these modules shares the process's one exporter. */
export interface Tracing {
  /** Runs `work` in a span, inside the caller's if there is one. A throw fails the span. */
  span<T>(start: SpanStart, work: (span: Span) => Promise<T>): Promise<T>;
  /** Sends what is left. */
  close(): Promise<void>;
}

const UNRECORDED: Span = { rename() {}, note() {}, fail() {} };
const OFF: Tracing = { span: (_, work) => work(UNRECORDED), close: async () => {} };

function isWanted(env: Environment): boolean {
  if (env.OTEL_SDK_DISABLED?.trim().toLowerCase() === "true") return false;
  const exporters = env.OTEL_TRACES_EXPORTER?.trim();
  if (exporters) return /\botlp\b/i.test(exporters);
  return Boolean(env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT?.trim() || env.OTEL_EXPORTER_OTLP_ENDPOINT?.trim());
}

/** Loads OpenTelemetry only when its standard variables ask for traces. */
export async function openTracing(env: Environment, log: Logger): Promise<Tracing> {
  return isWanted(env) ? (await import("./otlp")).exportTraces(env, log) : OFF;
}
