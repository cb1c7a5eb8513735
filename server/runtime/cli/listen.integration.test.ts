import { once } from "node:events";
import { createServer } from "node:http";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { MINUTE } from "@/lib/dates";
import { serveRoutes } from "@/testing/routes";
import { serveFetch } from "@/testing/servers";
import { useWorld } from "@/testing/world";
import { openEventStream } from "./event-stream";
import { forward, listenSecret } from "./forward";

const world = useWorld();

const cancel = async (shop) => (await shop.ok(`POST /payments/${(await shop.payment()).id}/cancel`)).id;
const nextId = async (stream) => (await stream.next()).value.data.id;
const limitTo = ({ merchantId }, max) =>
  world.app.db.updateTable("merchants").set({ rate_limit_test: max }).where("id", "=", merchantId).execute();

/** Each wait runs the next step in place of letting time pass. */
function scripted(...steps) {
  const around = { waits: [], notes: [], note: (text) => around.notes.push(text) };
  around.wait = async (ms) => {
    around.waits.push(ms);
    if (steps.length === 0) throw new Error(`It waited more often than expected: ${around.waits}`);
    await steps.shift()();
  };
  return around;
}

test("events made while the server is starting, or its answers are lost, all arrive once it is back", async () => {
  const shop = await world.shop();
  let answer = serveRoutes;
  const server = await serveFetch((request, { incoming }) => answer(request, incoming));
  onTestFinished(server.close);
  const ids = [];
  const then = (next) => async () => {
    answer = next;
    ids.push(await cancel(shop));
  };
  const around = scripted(
    then((request, incoming) => serveRoutes(request).finally(() => incoming.socket.destroy())),
    then(() => new Response("Bhuktani is starting.", { status: 503 })),
    then(serveRoutes),
    then(serveRoutes),
  );
  const stream = await openEventStream({ url: server.url, key: shop.key }, around);

  expect([await nextId(stream), await nextId(stream), await nextId(stream), await nextId(stream)]).toEqual(ids);
  expect(around.waits).toEqual([1000, 1000, 2000, 1000]);
  expect(around.notes).toEqual([expect.stringContaining("Trying again"), "Connected again."]);
});

test("it keeps to a tenth of a low rate limit, and waits out a 429", async () => {
  const shop = await world.shop();
  world.clock.set(new Date(Math.ceil(world.clock.now() / MINUTE) * MINUTE));
  await limitTo(shop, 4);
  let id;
  const around = scripted(
    async () => (id = await cancel(shop)),
    () => world.clock.set(new Date(world.clock.now().getTime() + MINUTE)),
  );
  const stream = await openEventStream({ url: world.url, key: shop.key }, around);
  expect([await nextId(stream), around.waits]).toEqual([id, [150_000, MINUTE]]);
});

test("a key that is revoked meanwhile ends the stream with the reason", async () => {
  const shop = await world.shop();
  const stream = await openEventStream({ url: world.url, key: shop.key }, scripted());
  await world.app.db.updateTable("api_keys").set({ revoked_at: new Date() }).where("id", "=", shop.keyId).execute();
  await expect(stream.next()).rejects.toThrow(/revoked/);
});

async function anEvent() {
  const shop = await world.shop();
  await cancel(shop);
  return (await shop.ok("GET /events")).data[0];
}

test("an event is posted signed, and tried again on test mode's schedule until that runs out", async () => {
  const [event, receiver, secret] = [await anEvent(), await world.receiver(), listenSecret("sk_test_one")];
  receiver.respond = (response) => response.writeHead(500).end();
  const around = scripted(...Array(3).fill(() => {}));
  const last = Promise.withResolvers();
  const report = (result) => result.retryInMs === null && last.resolve(result);
  await forward({ ...around, target: new URL(receiver.url), secret, report }, event);

  expect([(await last.promise).status, around.waits]).toEqual([500, [1000, 5000, 30_000]]);
  expect(receiver.posts.map(({ body, headers }) => new Webhook(secret).verify(body, headers))).toEqual(
    Array(4).fill(event),
  );
});

test("an event waits for a local server that is down, however long", async () => {
  const local = createServer((_, response) => response.writeHead(204).end());
  await once(local.listen(0, "127.0.0.1"), "listening");
  const { port } = local.address();
  await once(local.close(), "close");
  onTestFinished(() => local.close().closeAllConnections());
  const around = scripted(...Array(10).fill(() => {}), () => once(local.listen(port, "127.0.0.1"), "listening"));
  const results = [];
  const forwarder = { ...around, target: new URL(`http://127.0.0.1:${port}`), report: (one) => results.push(one) };
  await forward({ ...forwarder, secret: listenSecret("sk_test_one") }, await anEvent());

  expect(results).toMatchObject([{ status: 204, retryInMs: null }]);
  expect(around.notes).toEqual([expect.stringContaining("Nothing is listening")]);
});

test("a receiver's 100 Continue is passed over, and its Retry-After is kept to", async () => {
  const receiver = await world.receiver();
  receiver.respond = (response) => {
    response.writeContinue();
    response.writeHead(429, { "retry-after": "120" }).end();
  };
  const reports = [];
  const forwarder = { target: new URL(receiver.url), secret: listenSecret("key"), wait: () => new Promise(() => {}) };
  await forward({ ...forwarder, report: (result) => reports.push(result) }, { id: "evt_1" });
  expect(reports).toMatchObject([{ status: 429, retryInMs: 2 * MINUTE }]);
});
