import { ROOT_CONTEXT, SpanKind, SpanStatusCode, type TextMapGetter, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { setGlobalErrorHandler, W3CTraceContextPropagator } from "@opentelemetry/core";
import { OTLPTraceExporter as JsonExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { OTLPTraceExporter as ProtobufExporter } from "@opentelemetry/exporter-trace-otlp-proto";
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from "@opentelemetry/resources";
import {
  BatchSpanProcessor,
  ParentBasedSampler,
  type Sampler,
  type SpanExporter,
  TraceIdRatioBasedSampler,
  TracerProvider,
} from "@opentelemetry/sdk-trace";
import type { Logger } from "pino";
import { SetupError } from "@/server/platform/config/setup-error";
import type { Environment, Span, Tracing } from "./tracing";

const KINDS = { server: SpanKind.SERVER, client: SpanKind.CLIENT, consumer: SpanKind.CONSUMER };

const FROM_HEADERS: TextMapGetter<Headers> = {
  keys: (headers) => [...headers.keys()],
  get: (headers, name) => headers.get(name) ?? undefined,
};

/** Each exporter reads its address, headers, timeout, compression and certificates from the environment itself. */
function exporterFor(env: Environment): SpanExporter {
  const protocol = env.OTEL_EXPORTER_OTLP_TRACES_PROTOCOL?.trim() || env.OTEL_EXPORTER_OTLP_PROTOCOL?.trim();
  if (!protocol || protocol === "http/protobuf") return new ProtobufExporter();
  if (protocol === "http/json") return new JsonExporter();
  throw new SetupError(`OTEL_EXPORTER_OTLP_PROTOCOL must be http/protobuf or http/json, not ${protocol}.`);
}

function samplerFor(env: Environment): Sampler {
  const name = env.OTEL_TRACES_SAMPLER?.trim() || "parentbased_always_on";
  const ratios = new Map([
    ["always_on", 1],
    ["always_off", 0],
    ["traceidratio", Number(env.OTEL_TRACES_SAMPLER_ARG?.trim() || 1)],
  ]);
  const ratio = ratios.get(name.replace(/^parentbased_/, ""));
  if (ratio === undefined) {
    throw new SetupError(
      `OTEL_TRACES_SAMPLER must be one of ${[...ratios.keys()].join(", ")}, or that after parentbased_.`,
    );
  }
  if (!(ratio >= 0 && ratio <= 1)) throw new SetupError("OTEL_TRACES_SAMPLER_ARG must be a number from 0 to 1.");
  const root = new TraceIdRatioBasedSampler(ratio);
  return name.startsWith("parentbased_") ? new ParentBasedSampler({ root }) : root;
}

/** The provider is not made global: Next would then add spans of its own, which hold whole addresses and their tokens. */
export function exportTraces(env: Environment, log: Logger): Tracing {
  const warn = (err: unknown): void => log.warn({ err }, "could not export traces");
  setGlobalErrorHandler(warn);
  const provider = new TracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ "service.name": "bhuktani" }))
      .merge(detectResources({ detectors: [envDetector] })),
    sampler: samplerFor(env),
    spanProcessors: [new BatchSpanProcessor({ exporter: exporterFor(env) })],
  });
  const tracer = provider.getTracer("bhuktani");
  const contexts = new AsyncLocalStorageContextManager().enable();
  const propagator = new W3CTraceContextPropagator();

  return {
    async span({ name, kind, parent }, work) {
      const context = parent ? propagator.extract(ROOT_CONTEXT, parent, FROM_HEADERS) : contexts.active();
      const span = tracer.startSpan(name, { kind: KINDS[kind] }, context);
      const fail = (): void => void span.setStatus({ code: SpanStatusCode.ERROR });
      const handle: Span = {
        traceId: span.spanContext().traceId,
        rename: (better) => void span.updateName(better),
        note: (attributes) => void span.setAttributes(attributes),
        fail,
      };
      try {
        return await contexts.with(trace.setSpan(context, span), () => work(handle));
      } catch (error) {
        fail();
        throw error;
      } finally {
        span.end();
      }
    },
    close: () => provider.shutdown().catch(warn),
  };
}
