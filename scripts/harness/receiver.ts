import type { ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { serveOnLoopback } from "./loopback";

export interface Arrival {
  headers: Record<string, string>;
  body: string;
  /** By `performance.now()`, once the whole body was there. */
  at: number;
}

/** Starts a merchant's webhook receiver, and answers its address. A post that `respond` never answers hangs. */
export function startReceiver(
  resources: AsyncDisposableStack,
  respond: (arrival: Arrival, response: ServerResponse) => void,
): Promise<string> {
  return serveOnLoopback(resources, async (request, response) => {
    // The sender may be killed halfway through.
    const body = await text(request).catch(() => null);
    if (body === null) return;
    const headers = Object.fromEntries(Object.entries(request.headers).map(([name, value]) => [name, String(value)]));
    respond({ headers, body, at: performance.now() }, response);
  });
}
