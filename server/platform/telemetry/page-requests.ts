import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { IncomingMessage, ServerResponse } from "node:http";
import { newId } from "@/lib/ids";
import type { App } from "@/server/platform/app";
import { loggablePath } from "./log";

const CHANNEL = "http.server.request.start";
/** These go through `serveExchange`, which knows more about them. */
const LOGS_ITSELF = /^\/(api\/v1(?!\/openapi\.json)|oauth\/token|pay\/request)([/?]|$)/;
/** Asked for by machines, every few seconds. */
const ROUTINE = /^\/(_next\/|api\/health|icon\.svg|dashboard\/[^/]+\/\w+\/feeds\/)/;

/** Gives each request that Next answers an id and a line in the log. The function that it answers stops that. */
export function logPageRequests({ log, settings }: App): () => void {
  function onRequest(message: unknown): void {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse };
    const { method, url = "", socket } = request;
    // The embedded sign-in server is in this process too.
    if (socket.localPort !== settings.port || LOGS_ITSELF.test(url)) return;
    const requestId = newId("req");
    const started = performance.now();
    response.setHeader("X-Request-Id", requestId);
    response.once("close", () => {
      const status = response.headersSent ? response.statusCode : undefined;
      const duration_ms = Math.round(performance.now() - started);
      const line = { request_id: requestId, method, path: loggablePath(url), status, duration_ms };
      log[ROUTINE.test(url) ? "debug" : "info"](line, "request");
    });
  }
  subscribe(CHANNEL, onRequest);
  return () => void unsubscribe(CHANNEL, onRequest);
}
