import type { IncomingMessage, ServerResponse } from "node:http";

/** As much of a `Request` as the API reads. A whole one, with its streams, costs a tenth of making a payment. */
export interface ApiRequest extends Pick<Request, "method" | "url" | "headers" | "signal"> {
  body: AsyncIterable<Uint8Array> | null;
}

export function apiRequestOf(request: IncomingMessage, response: ServerResponse): ApiRequest {
  const gone = new AbortController();
  response.once("close", () => response.writableFinished || gone.abort());
  return {
    method: request.method ?? "GET",
    url: `http://localhost${request.url}`,
    headers: new Headers(Object.entries(request.headers).map(([name, value]): [string, string] => [name, `${value}`])),
    signal: gone.signal,
    body: request,
  };
}
