import { sql } from "kysely";
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { useWorld } from "@/testing/world";
import { post } from "./post";

const world = useWorld();

async function begin(mode = "test", respond = undefined) {
  const shop = await world.shop(mode);
  const receiver = await shop.listen();
  if (respond) receiver.respond = respond;
  const raise = async () => shop.ok(`POST /payments/${(await shop.payment()).id}/cancel`);
  const latest = async () => (await shop.ok("GET /webhook_deliveries")).data[0];
  await raise();
  return { shop, receiver, raise, latest };
}

const answer =
  (status, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(`answered ${status}`);
const gaps = ({ tries }) =>
  tries.slice(1).map((one, index) => new Date(one.created_at) - new Date(tries[index].created_at));

// First, while the test's clock is still near the real one that the library checks against.
test("a webhook is the event as the API shows it, and the standardwebhooks library accepts it", async () => {
  const { shop, receiver, latest } = await begin();
  await shop.passTime();
  const [{ body, headers }] = receiver.posts;
  expect(new Webhook(receiver.endpoint.secret).verify(body, headers)).toEqual(
    await shop.ok(`GET /events/${headers["webhook-id"]}`),
  );
  expect(await latest()).toMatchObject({
    status: "succeeded",
    tries: [{ request: { body }, response_status: 200, response_body: "ok" }],
  });
  expect(await shop.ok(`GET /webhook_endpoints/${receiver.endpoint.id}`)).not.toHaveProperty("secret");
});

test("test mode retries after 1, 5 and 30 s with the same id and body, then gives up", async () => {
  const { shop, receiver, latest } = await begin("test", answer(500));
  await shop.passTime(HOUR);
  const delivery = await latest();
  expect([delivery.status, gaps(delivery)]).toEqual(["failed", [SECOND, 5 * SECOND, 30 * SECOND]]);
  expect(new Set(receiver.posts.map(({ headers, body }) => headers["webhook-id"] + body)).size).toBe(1);
});

test("live mode retries nine times over three days", async () => {
  const { shop, latest } = await begin("live", answer(503));
  await shop.passTime(4 * DAY);
  const schedule = [5 * SECOND, 5 * MINUTE, 30 * MINUTE, ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR)];
  expect(gaps(await latest()).map((gap, index) => Math.abs(gap / schedule[index] - 1) <= 0.1001)).toEqual(
    schedule.map(() => true),
  );
});

test.each([
  [429, () => "120", 2 * MINUTE],
  [503, () => new Date(world.clock.now().getTime() + 10 * MINUTE).toUTCString(), 10 * MINUTE],
  [429, () => "99999999999999999999", HOUR],
  [429, () => "0", SECOND],
  [429, () => "soon", SECOND],
])(
  "a %i with Retry-After is next tried when it asks, between the schedule and an hour: %#",
  async (status, header, wait) => {
    world.clock.set(new Date(Math.ceil(world.clock.now().getTime() / SECOND) * SECOND));
    const { shop, latest } = await begin("test", answer(status, { "retry-after": header() }));
    await shop.passTime(wait);
    expect(gaps(await latest())).toEqual([wait]);
  },
);

test("an unasked 100 Continue or 103 before the answer is passed over", async () => {
  const { shop, latest } = await begin("test", (response) => {
    response.writeContinue();
    response.writeEarlyHints({ link: "</a.css>; rel=preload" });
    response.end("ok");
  });
  await shop.passTime();
  expect(await latest()).toMatchObject({ status: "succeeded", tries: [{ response_status: 200, response_body: "ok" }] });
});

test("a redirect is a failure, and is not followed", async () => {
  const elsewhere = await world.receiver();
  const { shop, latest } = await begin("test", answer(307, { location: elsewhere.url }));
  await shop.passTime(MINUTE);
  expect([(await latest()).status, elsewhere.posts]).toEqual(["failed", []]);
});

test("410 disables the endpoint, and what it then misses can be replayed", async () => {
  const { shop, receiver, raise, latest } = await begin("test", answer(410));
  const route = `/webhook_endpoints/${receiver.endpoint.id}`;
  await shop.passTime(MINUTE);
  await raise();
  await shop.passTime(MINUTE);
  expect([receiver.posts.length, (await shop.ok(`GET ${route}`)).disabled_reason]).toEqual([1, "gone"]);

  const missed = await latest();
  expect((await shop.api(`POST /webhook_deliveries/${missed.id}/replay`)).body.error.code).toBe("endpoint_disabled");
  receiver.respond = answer(204);
  await shop.ok(`PATCH ${route}`, { status: "enabled" });
  await shop.ok(`POST /webhook_deliveries/${missed.id}/replay`);
  await shop.passTime();
  expect([(await latest()).status, receiver.posts[1].event.id]).toEqual(["succeeded", missed.event_id]);
});

test("a replay asked for in the middle of a try is still sent", async () => {
  const { shop, receiver, latest } = await begin();
  receiver.respond = async (response) => {
    receiver.respond = answer(200);
    await shop.ok(`POST /webhook_deliveries/${(await latest()).id}/replay`);
    response.end();
  };
  await shop.passTime();
  expect(receiver.posts).toHaveLength(2);
});

test("a receiver that hangs times out", async () => {
  world.app.timeouts.webhook = 50;
  const { shop, latest } = await begin("test", () => {});
  await shop.passTime();
  expect(await latest()).toMatchObject({
    status: "pending",
    tries: [{ response_status: null, error: expect.stringContaining("Timed out") }],
  });
});

test("an endless binary response is cut short and stored as text", async () => {
  const { shop, latest } = await begin("test", (response) => {
    const pour = () => response.write(Buffer.alloc(65_536, "\0\xff", "latin1"), (error) => error || pour());
    pour();
  });
  await shop.passTime();
  const { status, tries } = await latest();
  expect([status, tries[0].response_body]).toEqual(["succeeded", "\uFFFD".repeat(2048)]);
});

test("an endpoint gets only the types that it asked for, and nothing once deleted", async () => {
  const { shop, receiver, raise } = await begin();
  const picky = await shop.listen({ events: ["payment.succeeded"] });
  await shop.ok(`DELETE /webhook_endpoints/${receiver.endpoint.id}`);
  await raise();
  await shop.paid();
  await shop.passTime();
  expect([receiver.types(), picky.types()]).toEqual([[], ["payment.succeeded"]]);
});

test("after a rotation both secrets sign for 24 hours, then only the new one", async () => {
  const { shop, receiver, raise } = await begin();
  const { secret } = await shop.ok(`POST /webhook_endpoints/${receiver.endpoint.id}/rotate_secret`);
  const signers = async (wait) => {
    await shop.passTime(wait);
    await raise();
    await shop.passTime();
    const { headers, body, event } = receiver.posts.at(-1);
    const sentAt = new Date(headers["webhook-timestamp"] * 1000);
    return [secret, receiver.endpoint.secret].map((one) =>
      headers["webhook-signature"].split(" ").includes(new Webhook(one).sign(event.id, sentAt, body)),
    );
  };
  expect(await signers(DAY - 1)).toEqual([true, true]);
  expect(await signers(1)).toEqual([true, false]);
});

test("the guard refuses an address when it is saved, and again when it is called", async () => {
  const shop = await world.shop();
  const refused = await shop.api("POST /webhook_endpoints", { url: "https://10.0.0.1/hook" });
  expect([refused.status, refused.body.error.param]).toEqual([400, "url"]);

  const receiver = await world.receiver();
  for (const url of [receiver.url, receiver.url.replace("127.0.0.1", "localhost")]) {
    const request = { url, headers: {}, body: "{}" };
    expect((await post(request, [], 5000)).error).toMatch(/^Blocked: .* is not a public address/);
    expect(receiver.posts.splice(0)).toEqual([]);
    expect((await post(request, ["127.0.0.0/8"], 5000)).response_status).toBe(200);
    receiver.posts.length = 0;
  }
});

test("posts share a connection, and one that the receiver has just closed costs no try", async () => {
  const receiver = await world.receiver();
  const sockets = [];
  const send = () => post({ url: receiver.url, headers: {}, body: "{}" }, ["127.0.0.0/8"], 5000);
  receiver.respond = (response) => (sockets.push(response.socket) === 3 ? response.destroy() : response.end("ok"));
  for (let count = 0; count < 3; count++) expect(await send()).toMatchObject({ response_status: 200, error: null });
  expect(sockets.map((socket) => socket === sockets[0])).toEqual([true, true, true, false]);

  receiver.respond = (response) => response.destroy();
  expect(await send()).toMatchObject({ response_status: null, error: expect.any(String) });
  expect(receiver.posts).toHaveLength(5);
});

test("a delivery goes ahead of other endpoints' backlogs only while its own endpoint has none", async () => {
  const shop = await world.shop("live");
  const { endpoint } = await shop.listen();
  const cancelOne = async () => shop.ok(`POST /payments/${(await shop.payment()).id}/cancel`);
  await cancelOne();
  await cancelOne();
  await shop.passTime();
  await cancelOne();
  const jobs = sql`select priority from pgboss.job where group_id like ${`${endpoint.id} %`} order by created_on`;
  expect((await jobs.execute(world.app.db)).rows.map(({ priority }) => priority)).toEqual([1, 0, 1]);
});

test("a test event goes to that endpoint alone, whatever types it asked for", async () => {
  const shop = await world.shop("live");
  const [picky, other] = [await shop.listen({ events: ["payment.succeeded"] }), await shop.listen()];
  await shop.ok(`POST /webhook_endpoints/${picky.endpoint.id}/test`);
  await shop.passTime();
  expect([picky.types(), other.types()]).toEqual([["webhook_endpoint.test"], []]);
  expect(picky.posts[0].body).not.toContain("whsec_");
});

test("five days of failure disable an endpoint, and recovery then sends what failed since a date", async () => {
  const { shop, receiver, raise } = await begin("live", answer(500));
  const route = `/webhook_endpoints/${receiver.endpoint.id}`;
  await shop.passTime(5 * DAY - MINUTE);
  const since = world.clock.now().toISOString();
  await raise();
  await shop.passTime(10 * SECOND);
  expect((await shop.ok(`GET ${route}`)).status).toBe("enabled");
  await shop.passTime(HOUR);
  expect(await shop.ok(`GET ${route}`)).toMatchObject({ status: "disabled", disabled_reason: "failing" });
  expect((await shop.ok(`PATCH ${route}`, { url: `${receiver.url}/mended` })).failing_since).not.toBeNull();

  await raise();
  receiver.respond = answer(200);
  receiver.posts.length = 0;
  await shop.ok(`PATCH ${route}`, { status: "enabled" });
  expect(await shop.ok(`POST ${route}/recover`, { since })).toEqual({ queued: 2 });
  await shop.passTime();
  expect(receiver.posts).toHaveLength(2);
});

test("one success starts the five days again", async () => {
  const { shop, receiver, raise } = await begin("live", answer(500));
  await shop.passTime(4 * DAY);
  for (const status of [200, 500]) {
    receiver.respond = answer(status);
    await raise();
    await shop.passTime(2 * DAY);
  }
  expect((await shop.ok(`GET /webhook_endpoints/${receiver.endpoint.id}`)).status).toBe("enabled");
});
