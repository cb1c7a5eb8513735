import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

/** Serves on a free loopback port until `resources` is disposed, and answers the origin. */
export async function serveOnLoopback(resources: AsyncDisposableStack, handler: RequestListener): Promise<string> {
  const server = createServer(handler);
  // A harness that is short of processor time must not close a connection just as it is reused.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  resources.defer(async () => {
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    await closed;
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
