import { MINUTE } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import type { Scope } from "@/lib/mode";
import type { App } from "@/server/platform/app";
import { clientNetwork } from "@/server/platform/http/client-ip";
import { countUse, tooMany, type Usage } from "@/server/platform/http/rate-limit";
import { loggablePath } from "@/server/platform/telemetry/log";
import type { ApiAnswer } from "./answer";
import { readBody } from "./read-input";
import type { ApiRequest } from "./request";

const MAX_AUTH_FAILURES_PER_MINUTE = 300;

/** One request on its way to an answer. A handler fills in what it learns, for the logs. */
export interface Exchange {
  app: App;
  request: ApiRequest;
  url: URL;
  requestId: string;
  /** Sent with the answer, whatever that turns out to be. */
  headers: Record<string, string>;
  /** The path with `{id}` for its id. */
  route?: string;
  /** Whose request log it belongs in, and the key that says so. */
  owner?: Scope & { keyId: string };
  /** Set once `bodyOf` has read it. */
  body?: Buffer;
}

export async function bodyOf(exchange: Exchange): Promise<Buffer> {
  exchange.body ??= await readBody(exchange.request);
  return exchange.body;
}

/** Tells the caller where it stands against a limit for each minute, and refuses it past that. */
export function applyUsage({ headers }: Exchange, usage: Usage): void {
  headers["X-RateLimit-Limit"] = String(usage.max);
  headers["X-RateLimit-Remaining"] = String(usage.remaining);
  headers["X-RateLimit-Reset"] = String(Math.ceil(usage.resetsAt.getTime() / 1000));
  if (usage.exceeded) throw tooMany(`requests: the limit is ${usage.max} a minute`, usage);
}

/** Counts the request against a limit of `max` a minute. */
export async function countRequest(exchange: Exchange, bucket: string, max: number): Promise<void> {
  const { app } = exchange;
  applyUsage(exchange, await countUse({ app, db: app.db }, { bucket, max, windowMs: MINUTE, batch: "requests" }));
}

/** Charges a failure of `authenticate` to the sender's address, so that a dead or stolen key costs its merchant nothing. */
export async function countingFailures<T>(exchange: Exchange, authenticate: () => Promise<T>): Promise<T> {
  try {
    return await authenticate();
  } catch (error) {
    const bucket = `api-stranger:${clientNetwork(exchange.request.headers)}`;
    if (error instanceof AppError) await countRequest(exchange, bucket, MAX_AUTH_FAILURES_PER_MINUTE);
    throw error;
  }
}

interface Handler {
  answer(exchange: Exchange): Promise<ApiAnswer>;
  refuse(error: unknown, exchange: Exchange): ApiAnswer | Promise<ApiAnswer>;
}

/** An answer as it is sent. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

export const toResponse = ({ body, ...head }: Reply): Response => new Response(body, head);

/** Answers a request, and gives it an id, a span, a line in the server's log and an entry in its merchant's. */
export function serveExchange(app: App, request: ApiRequest, handler: Handler): Promise<Reply> {
  const { method } = request;
  const requestId = newId("req");
  const headers = { "Content-Type": "application/json", "Cache-Control": "no-store", "X-Request-Id": requestId };
  const exchange: Exchange = { app, request, url: new URL(request.url), requestId, headers };
  const receivedAt = app.clock.now();
  const started = performance.now();

  return app.tracing.span({ name: method, kind: "server", parent: request.headers }, async (span) => {
    let err: unknown;
    const answer = await handler.answer(exchange).catch((error: unknown) => {
      if (!(error instanceof AppError)) err = error;
      return handler.refuse(error, exchange);
    });
    const { route, owner, url, body } = exchange;
    const { status } = answer;
    const durationMs = Math.round(performance.now() - started);
    const facts = {
      request_id: requestId,
      merchant_id: owner?.merchantId,
      mode: owner?.mode,
      error_code: answer.errorCode,
    };

    if (route) span.rename(`${method} ${route}`);
    span.note({ ...facts, "http.request.method": method, "http.route": route, "http.response.status_code": status });
    if (status >= 500) span.fail();
    const path = route ?? loggablePath(url.pathname);
    app.log[err ? "error" : "info"](
      { ...facts, method, path, status, duration_ms: durationMs, trace_id: span.traceId, err },
      "request",
    );
    // `bhuktani listen` asks every second, which would bury every other request.
    const isIdleChatter = route === "/api/v1/events/follow" && status === 200;
    if (owner && !isIdleChatter)
      app.requestLog.add({ requestId, owner, request, url, body, answer, receivedAt, durationMs });
    if (answer.page) headers["Content-Type"] = "text/html; charset=utf-8";
    return { status, headers: { ...headers, ...answer.headers }, body: answer.page ?? answer.body };
  });
}
