import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import next from "next";
import proxyAddr from "proxy-addr";
import { SECOND } from "@/lib/dates";
import { apiRequestOf } from "@/server/platform/api/request";
import { type App, provideApp } from "@/server/platform/app";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import { localUrl, type Settings } from "@/server/platform/config/settings";
import { SetupError } from "@/server/platform/config/setup-error";
import { setClientIp } from "@/server/platform/http/client-ip";
import { guardRequests, type Handler } from "@/server/platform/http/guard";
import { responses } from "@/server/platform/http/page-status";
import { baseHeaders } from "@/server/platform/http/security-headers";
import { setShopperHeaders } from "@/server/platform/http/shopper-headers";
import { noteRequest } from "@/server/platform/jobs/give-way";
import { isPostRoute } from "@/server/runtime/api/routes";
import { answerApi } from "@/server/runtime/api/serve";
import { answerEcho } from "@/server/runtime/doctor/echo";

export interface WebServer {
  /** Until this has finished, every request gets a 503. */
  serve(app: App, options: { dev: boolean; actionsKey: string }): Promise<void>;
  /** Takes no new connections, and waits for the requests in hand. */
  close(): Promise<void>;
}

/** Longer than the slowest request, a call to a provider that hangs. */
const DRAIN_MS = 20_000;
/** Longer than the minute for which proxies reuse a connection, or they would send a request down one that we closed. */
const KEEP_ALIVE_MS = 65_000;

function explainListenError(error: unknown, { host, port }: Settings): unknown {
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  if (code === "EADDRINUSE") {
    return new SetupError(
      `Port ${port} is already in use. Stop what is using it, or choose another, as with PORT=${port + 1}.`,
    );
  }
  if (code === "EACCES") return new SetupError(`This user may not listen on port ${port}. Set PORT to 1024 or above.`);
  if (code === "EADDRNOTAVAIL" || code === "ENOTFOUND" || code === "EAI_AGAIN") {
    return new SetupError(`HOST is ${host}, which is not an address of this machine.`);
  }
  return error;
}

/** Next's router costs about as much as making a payment, so the API's POSTs go round it. Reads keep its compression. */
function withDirectApi(app: App, throughNext: Handler): Handler {
  const direct: Handler = async (request, response) => {
    try {
      const { status, headers, body } = await answerApi(app, apiRequestOf(request, response));
      response.writeHead(status, { ...headers, "Content-Length": Buffer.byteLength(body) }).end(body);
    } catch (err) {
      app.log.error({ err }, "could not answer a request");
      response.destroy();
    }
  };
  return (request, response) => {
    const [path = ""] = (request.url ?? "").split("?");
    return (request.method === "POST" && isPostRoute(path) ? direct : throughNext)(request, response);
  };
}

/** Takes the port first, so that a clash shows before anything else has started. */
export async function listen(settings: Settings): Promise<WebServer> {
  const headers = new Map(Object.entries(baseHeaders(settings.url)));
  const isTrustedProxy = proxyAddr.compile(settings.trustedProxies);
  let handle: Handler = (_, response) => response.writeHead(503, { "Retry-After": "2" }).end("Bhuktani is starting.\n");
  let closeNext: (() => Promise<void>) | undefined;
  let isDev = false;
  let served: App | undefined;
  /** They never end by themselves, and their browsers connect again. */
  const eventStreams = new Set<ServerResponse>();

  const guarded = guardRequests(settings, (request, response) =>
    responses.run(response, () => handle(request, response)),
  );
  const options = {
    headersTimeout: settings.bodyTimeoutMs,
    connectionsCheckingInterval: SECOND,
    // Only Next's hot reloading upgrades. Java's client offers to with every request, and must get an ordinary answer.
    shouldUpgradeCallback: () => isDev,
  };
  const server = createServer(options, (request, response) => {
    noteRequest();
    setClientIp(request, proxyAddr(request, isTrustedProxy) ?? "unknown");
    response.setHeaders(headers);
    setShopperHeaders(request, response);
    if (request.method === "GET" && request.headers.accept === "text/event-stream")
      eventStreams.add(response.once("close", () => eventStreams.delete(response)));
    if (!served || !answerEcho(served, request, response)) guarded(request, response);
  });
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  await once(server.listen(settings.port, settings.host), "listening").catch((error: unknown) => {
    throw explainListenError(error, settings);
  });

  return {
    async serve(app, { dev, actionsKey }) {
      // In place of the public value that the build was made with.
      process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = actionsKey;
      // Where Next fetches the page that an action leads to. Behind a proxy it would speak TLS to our plain port.
      process.env.__NEXT_PRIVATE_ORIGIN = localUrl(settings);
      isDev = dev;
      provideApp(app);
      const site = next({ dev, dir: PACKAGE_ROOT, hostname: settings.host, port: settings.port, httpServer: server });
      await site.prepare();
      // In development all goes through Next, which compiles what has been edited.
      handle = dev ? site.getRequestHandler() : withDirectApi(app, site.getRequestHandler());
      served = app;
      closeNext = () => site.close();
    },
    async close() {
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      // A kept-alive connection turns idle only when its last request has been answered.
      const sweep = setInterval(() => {
        server.closeIdleConnections();
        for (const stream of eventStreams) stream.destroy();
      }, 100);
      await once(server.close(), "close");
      clearTimeout(deadline);
      clearInterval(sweep);
      await closeNext?.();
    },
  };
}
