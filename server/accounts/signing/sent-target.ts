// A signature covers the query byte for byte, and Next re-encodes it before a route sees it: "%20" becomes "+".

import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { IncomingMessage } from "node:http";
import type { ApiRequest } from "@/server/platform/api/request";
import { responses } from "@/server/platform/http/page-status";

const CHANNEL = "http.server.request.start";

type Arrival = IncomingMessage & { sentTarget?: string };

/** Notes each request's path and query as they arrive. The function that it answers stops that. */
export function noteSentTargets(): () => void {
  function note(message: unknown): void {
    const { request } = message as { request: Arrival };
    request.sentTarget = request.url;
  }
  subscribe(CHANNEL, note);
  return () => void unsubscribe(CHANNEL, note);
}

/** The path and query as the client wrote them. */
export function sentTarget(request: ApiRequest): string {
  const arrival: Arrival | undefined = responses.getStore()?.req;
  return (arrival?.sentTarget ?? request.url).replace(/^\w+:\/\/[^/]+/, "");
}
