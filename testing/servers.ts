// Loopback servers for tests: a merchant's webhook receiver, and a provider that stands in for a live one.
import { EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";

export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}

export function serveFetch(handler) {
  return listen(getRequestListener(handler, { overrideGlobalObjects: false }));
}

/** Records every POST, and answers with `respond`, which a test may replace. */
export async function startReceiver() {
  const arrivals = new EventEmitter();
  const receiver = {
    posts: [],
    respond: (response) => response.end("ok"),
    types: () => receiver.posts.map((post) => post.event.type),
    /** Resolves once a post matches, also one that came earlier. */
    async waitFor(matches = (_post) => true) {
      while (!receiver.posts.some(matches)) await once(arrivals, "post");
      return receiver.posts.find(matches);
    },
  };
  const server = await listen(async (request, response) => {
    if (request.method !== "POST")
      return response.writeHead(200, { "content-type": "text/html" }).end("<h1>The shop</h1>");
    const body = Buffer.concat(await request.toArray()).toString();
    receiver.posts.push({ path: request.url, headers: request.headers, body, event: JSON.parse(body) });
    receiver.respond(response);
    arrivals.emit("post");
  });
  return Object.assign(receiver, server);
}

export function memoryStore() {
  const records = new Map();
  return {
    records,
    get: async (key) => structuredClone(records.get(key)),
    put: async (key, value) => void records.set(key, structuredClone(value)),
    async add(key, value) {
      if (records.has(key)) return false;
      records.set(key, structuredClone(value));
      return true;
    },
  };
}

/**
 * A provider's simulator on a server and a store of its own. While `interfere` is set, it answers in the
 * simulator's place; it is given the request and a function for the true answer.
 */
export async function startProvider(provider, now = () => new Date()) {
  const stand = { store: memoryStore(), requests: [], interfere: null };
  const server = await serveFetch((request) => {
    stand.requests.push(request.url);
    const answer = () =>
      provider.simulator.fetch(request, {
        store: stand.store,
        now,
        baseUrl: server.url,
        hang: async () => {},
        registeredReturnUrl: "",
      });
    return stand.interfere ? stand.interfere(request, answer) : answer();
  });
  /** The settings that point both the live and the test addresses here. */
  const env = Object.fromEntries(
    Object.values(provider.urls).flatMap(({ variable, simulatorPath }) =>
      ["BHUKTANI_", "BHUKTANI_TEST_"].map((prefix) => [prefix + variable, server.url + simulatorPath]),
    ),
  );
  return Object.assign(stand, server, { env });
}
