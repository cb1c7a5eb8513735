import { beforeAll, expect, test } from "vitest";
import * as actions from "@/app/(site)/admin/actions";
import { GET as feed } from "@/app/(site)/admin/feeds/[feed]/route";
import { MINUTE } from "@/lib/dates";
import { listAudit } from "@/server/platform/audit/queries";
import { delivery } from "@/testing/cases/webhooks";
import { actAtProvider } from "@/testing/shopper";
import { snapshotOf } from "@/testing/snapshot";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { requireAdmin } from "./access";
import { setAdmin } from "./admins";
import { inspectDelivery } from "./deliveries";
import { readProviderErrors, readQueues } from "./system";

const world = useWorld();
let person, admin;

beforeAll(async () => {
  person = await world.user();
  await setAdmin(world.app, person.email.toUpperCase(), "granted");
  admin = await person.run(requireAdmin);
});

const read = (visitor, name, query = {}) =>
  visitor.run(() =>
    feed(new Request(`${world.url}?${new URLSearchParams(query)}`), { params: Promise.resolve({ feed: name }) }),
  );
const listed = async (name, query = {}) => (await (await read(person, name, query)).json()).list.data;

test("every admin page, feed and action is closed to a merchant's owner and to a stranger", async () => {
  const shop = await world.shop();
  const { id } = await delivery(shop);
  const owner = await shop.member("owner");
  const pages = Object.values(import.meta.glob("@/app/**/admin/**/page.tsx", { eager: true }));
  const props = { params: Promise.resolve({ id }), searchParams: Promise.resolve({}) };
  const before = await snapshotOf(shop);
  expect(pages.length).toBeGreaterThan(3);

  for (const [visitor, answer] of [
    [owner, { notFound: true }],
    [newVisitor(), { redirect: "/sign-in" }],
  ]) {
    for (const page of pages) expect(await visitor.run(() => page.default(props))).toEqual(answer);
    for (const action of Object.values(actions))
      expect(await visitor.submit(action, { id: shop.merchantId, suspended: "true" })).toEqual(answer);
    expect(await read(visitor, "deliveries")).toEqual(answer);
  }
  expect(await snapshotOf(shop)).toEqual(before);
  for (const page of pages) expect(await person.run(() => page.default(props))).toHaveProperty("props");
});

test("an admin reads and replays any merchant's deliveries, sees no secret, and is audited", async () => {
  const shop = await world.shop("live");
  const receiver = await world.receiver();
  const { secret } = await shop.ok("POST /webhook_endpoints", {
    url: `${receiver.url}/hook/a-very-private-token?key=planted`,
  });
  receiver.respond = (response) =>
    response.writeHead(500).end(`Cannot POST ${receiver.posts[0].path}, expected ${secret}`);
  await shop.paid();
  await shop.passTime();
  await delivery(await world.shop());

  const [{ id }, ...others] = await listed("deliveries", {
    q: shop.merchantId,
    mode: "live",
    status: "pending",
    type: "payment.succeeded",
  });
  expect([others, (await listed("deliveries")).length > 1]).toEqual([[], true]);
  const seen = JSON.stringify([
    await listed("deliveries"),
    await inspectDelivery(admin, id),
    await inspectDelivery(admin, id),
  ]);
  for (const hidden of ["planted", "private-token", secret.slice(6), receiver.posts[0].headers["webhook-signature"]])
    expect(seen).not.toContain(hidden);

  await person.submit(actions.adminReplayAction, { id });
  await shop.passTime();
  expect(receiver.posts).toHaveLength(2);
  const byAdmin = (await listAudit(await shop.tenant(), { limit: 10 })).data.filter(
    ({ actor }) => actor === person.email,
  );
  expect(byAdmin.map(({ action }) => action)).toEqual(["delivery.replayed", "delivery.viewed"]);
  expect((await listed("audit")).map(({ action }) => action)).toEqual(
    expect.arrayContaining(["delivery.replayed", "admin.granted"]),
  );
});

test("a token in an endpoint's path is hidden whole, also when it contains the URL's query", async () => {
  const shop = await world.shop();
  const receiver = await world.receiver();
  await shop.ok("POST /webhook_endpoints", { url: `${receiver.url}/hook/a-private-v2-token?v2` });
  await shop.paid();
  const [{ url }] = await listed("deliveries", { q: shop.merchantId });
  expect(url).toBe(`${receiver.url}/hook/…?…`);
});

test("a suspended merchant starts nothing, what is in flight still settles, and restoring undoes it", async () => {
  const shop = await world.shop("live");
  const receiver = await shop.listen();
  const [inFlight, untouched] = [await shop.payment(), await shop.payment()];
  const attempt = await shop.attempt(inFlight);
  await person.submit(actions.suspendAction, { id: shop.merchantId, suspended: "true" });

  for (const answer of [
    await shop.api("POST /payments", { amount: 500 }),
    await shop.api(`POST /payments/${untouched.id}/attempts`, { provider: "esewa" }),
  ]) {
    expect([answer.status, answer.body.error.code]).toEqual([403, "merchant_suspended"]);
  }
  await actAtProvider(attempt, "pay_no_return");
  await shop.passTime(MINUTE);
  expect(receiver.types()).toEqual(["payment.succeeded"]);
  await person.submit(actions.suspendAction, { id: shop.merchantId, suspended: "false" });
  expect((await shop.attempt(untouched)).status).toBe("pending");
});

test("a merchant's own rate limit replaces the installation's, until it is cleared", async () => {
  const shop = await world.shop("live");
  await person.submit(actions.rateLimitsAction, { id: shop.merchantId, rate_limit_live: "1" });
  expect([(await shop.api("GET /payments")).status, (await shop.api("GET /payments")).status]).toEqual([200, 429]);
  await person.submit(actions.rateLimitsAction, { id: shop.merchantId, rate_limit_live: "" });
  expect((await shop.api("GET /payments")).headers.get("x-ratelimit-limit")).toBe("100");
});

test("queue depth and each provider's error rate follow what happens", async () => {
  const shop = await world.shop("live");
  await shop.connect("khalti");
  await shop.listen();
  const depth = async () => (await readQueues(admin)).find(({ id }) => id === "webhook-delivery").ready;
  const before = await depth();
  const payment = await shop.paid({}, "khalti");
  world.providers.khalti.interfere = () => new Response("down", { status: 503 });
  await shop.ok(`POST /payments/${payment.id}/sync`);
  expect(await depth()).toBe(before + 1);
  expect(await readProviderErrors(admin)).toContainEqual(
    expect.objectContaining({ provider: "Khalti", environment: "live", checks: 2, errors: 1 }),
  );
});

test("deliveries are found by payment, owner or host, and never by a token in the path", async () => {
  const shop = await world.shop();
  const [owner, viewer] = [await shop.member("owner"), await shop.member("viewer")];
  const receiver = await world.receiver();
  await shop.ok("POST /webhook_endpoints", { url: `${receiver.url}/another-private-token` });
  const payment = await shop.paid();
  const found = async (q) => (await listed("deliveries", { q })).map(({ payment_id }) => payment_id);
  for (const q of [
    payment.id,
    payment.checkout_url,
    owner.email.toUpperCase(),
    new URL(receiver.url).host,
    receiver.url,
  ])
    expect(await found(q), q).toEqual([payment.id]);
  expect([await found("another-private"), await found(viewer.email)]).toEqual([[], []]);
});
