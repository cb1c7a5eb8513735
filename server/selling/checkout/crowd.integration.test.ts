import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { pay } from "@/app/(shopper)/pay/[id]/actions";
import { order } from "@/app/(shopper)/pay/link/[id]/actions";
import { CLIENT_IP_HEADER, clientNetwork } from "@/server/platform/http/client-ip";
import { BROWSER_COOKIE } from "@/server/platform/http/shopper-limit";
import { actAtProvider, visit } from "@/testing/shopper";
import { paymentToken } from "@/testing/signing";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";

const world = useWorld();

/** Someone at `ip`. Without a `browser`, they keep no cookies. */
function shopperAt(ip, browser = undefined) {
  const visitor = newVisitor();
  visitor.headers.set(CLIENT_IP_HEADER, ip);
  if (browser) visitor.headers.set("cookie", `${BROWSER_COOKIE}=${browser}`);
  return visitor;
}

const times = (count, act) => Promise.all(Array.from({ length: count }, (_, index) => act(index)));
const press = (shopper, payment) => shopper.submit((_, form) => pay(form), { payment, provider: "esewa" });
const openSigned = ({ headers }, token) => visit(`${world.url}/pay/request?token=${token}`, { headers });

test("70 shoppers behind one IP address all buy from one link, with cookies or without", async () => {
  const shop = await world.shop();
  const link = await shop.ok("POST /payment_links", { name: "Ticket", amount: 50_000, stock: 70, collect: ["phone"] });
  await times(70, async (index) => {
    const shopper = shopperAt("carrier", index < 5 ? randomUUID() : undefined);
    expect(await shopper.submit(order, { link: link.id, phone: "98" })).toMatchObject({ wrong: ["phone"] });
    const id = (await shopper.submit(order, { link: link.id, phone: "9812345678" })).redirect.slice("/pay/".length);
    await press(shopper, id);
    const attempt = await world.app.db
      .selectFrom("attempts")
      .selectAll()
      .where("payment_id", "=", id)
      .executeTakeFirst();
    await visit((await actAtProvider(attempt, "pay")).location);
  });
  expect(await shop.ok(`GET /payment_links/${link.id}`)).toMatchObject({ sold: 70 });
});

test("70 shoppers behind one IP address all open their signed links", async () => {
  const key = await (await world.shop()).ok("POST /signing_keys", {});
  const shopper = shopperAt(randomUUID());
  const answers = await times(70, async () =>
    openSigned(shopper, await paymentToken(key, key.secret, world.clock.now())),
  );
  expect(new Set(answers.map(({ location }) => location)).size).toBe(70);
});

/** Each answers a function that says whether a shopper is refused. What it sends is cheap: it counts, and makes nothing. */
const LIMITS = [
  [
    "orders from a link",
    60,
    300,
    async (shop) => {
      const link = await shop.ok("POST /payment_links", { name: "Tea" });
      return async (shopper) => /too many tries/.test((await shopper.submit(order, { link: link.id })).error);
    },
  ],
  [
    "attempts",
    30,
    240,
    async (shop) => {
      const { id } = await shop.ok(`POST /payments/${(await shop.payment()).id}/cancel`);
      return async (shopper) => (await press(shopper, id)).redirect.includes("rate_limited");
    },
  ],
  ["signed requests", 60, 300, async () => async (shopper) => (await openSigned(shopper, "x")).status === 429],
];

describe.each(LIMITS)("%s", (_, perBrowser, perIp, prepare) => {
  test.each([
    ["one browser", perBrowser, () => "abuser", false],
    ["a script without cookies", perIp, () => undefined, false],
    ["a script that makes up cookies", perIp, () => randomUUID(), true],
  ])("stop %s after %i", async (_who, max, browser, stopsNeighbours) => {
    const [isRefused, ip] = [await prepare(await world.shop()), randomUUID()];
    const refusals = await times(max + 3, () => isRefused(shopperAt(ip, browser())));
    expect(refusals.filter(Boolean)).toHaveLength(3);
    expect(await isRefused(shopperAt(ip, "neighbour"))).toBe(stopsNeighbours);
    expect(await isRefused(shopperAt(randomUUID(), browser()))).toBe(false);
  });
});

test.each([
  ["2001:db8:1:2:aaaa::1", "2001:db8:1:2::/64"],
  ["fe80::1%eth0", "fe80::/64"],
  ["::ffff:203.0.113.7", "203.0.113.7"],
  ["203.0.113.7", "203.0.113.7"],
])("%s is counted as %s", (ip, network) => {
  expect(clientNetwork(new Headers({ [CLIENT_IP_HEADER]: ip }))).toBe(network);
});
