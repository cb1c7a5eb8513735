import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";

// Shared between the server and Next's own copy of this module.
const holder = globalThis as { bhuktaniResponses?: AsyncLocalStorage<ServerResponse> };
holder.bhuktaniResponses ??= new AsyncLocalStorage();
export const responses: AsyncLocalStorage<ServerResponse> = holder.bhuktaniResponses;

/** Makes the page being rendered a 404. Next's `notFound()` does too, but is blank without JavaScript. */
export function markNotFound(): void {
  const response = responses.getStore();
  if (response) response.statusCode = 404;
}
