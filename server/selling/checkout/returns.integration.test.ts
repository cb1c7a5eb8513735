// Each row of the table in docs/integrating/api.md, "The shopper's return".
import { describe, expect, test } from "vitest";
import { MINUTE, SECOND } from "@/lib/dates";
import { deleteCredentials, saveCredentials } from "@/server/accounts/credentials/save";
import { esewa } from "@/server/providers/esewa/adapter";
import { returnData } from "@/server/providers/esewa/simulator/wire";
import { actAtProvider, openAtProvider, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";

const world = useWorld();

async function begin(input = {}) {
  const shop = await world.shop("live");
  const payment = await shop.payment(input);
  const attempt = await shop.attempt(payment);
  return { shop, payment, attempt, successUrl: attempt.next_action.fields.success_url };
}

async function expectUnchanged(shop, payment) {
  const now = await shop.reload(payment);
  expect([now.status, ...new Set(now.attempts.map(({ status }) => status))]).toEqual(["pending", "pending"]);
  expect(await shop.events(payment)).toEqual([]);
}

const decode = (url) => JSON.parse(atob(url.split("?data=")[1]));
const signedFor = (shop, attempt) =>
  returnData({ code: "000AAAA", uuid: attempt.id, paisa: attempt.amount }, shop.credentials, false);

test.each(["/callbacks", "/callbacks/esewa", "/callbacks/esewa/?data=x", "/callbacks/esewa/failure"])(
  "%s has no id: 400",
  async (path) => {
    const { status, text } = await visit(world.url + path);
    expect([status, text.includes("Missing payment_id")]).toEqual([400, true]);
  },
);

test.each(["esewa/NOSUCHATTEMPT", "esewa/%00", "%00/X", "nobody/X", "esewa/X/other"])(
  "/callbacks/%s is unknown: 404",
  async (path) => {
    const { status, text } = await visit(`${world.url}/callbacks/${path}`);
    expect([status, text.includes("Payment not found")]).toEqual([404, true]);
  },
);

test("with the credentials gone it is 500, and the payment is recovered once they are back", async () => {
  const { shop, payment, attempt } = await begin();
  const { location } = await actAtProvider(attempt, "pay");
  await deleteCredentials(await shop.tenant(), esewa);
  const { status, text } = await visit(location);
  expect([status, text.includes("Live credentials not found")]).toEqual([500, true]);

  // Another account's credentials could only say "not found".
  await shop.connect("esewa");
  await shop.passTime(2 * MINUTE);
  await expectUnchanged(shop, payment);

  await saveCredentials(await shop.tenant(), esewa, shop.credentials);
  await shop.passTime(MINUTE);
  expect((await shop.reload(payment)).status).toBe("succeeded");
});

describe("a return that is not authentic is 400 and changes nothing, though the money was paid", () => {
  const forgeries = {
    "a changed amount": ({ location }) => btoa(JSON.stringify({ ...decode(location), total_amount: "1.0" })),
    "a changed code": ({ location }) => btoa(JSON.stringify({ ...decode(location), transaction_code: "0000001" })),
    "the request's own signature": ({ attempt }) =>
      btoa(JSON.stringify({ ...attempt.next_action.fields, status: "COMPLETE", transaction_code: "X" })),
    "another attempt's return": async ({ shop }) =>
      (await actAtProvider(await shop.attempt(await shop.payment()), "pay")).location.split("?data=")[1],
    "a signature by the public test key": ({ shop, attempt }) =>
      signedFor({ credentials: { ...shop.credentials, secret_key: "8gBm/:&EnhH.1/q" } }, attempt),
    rubbish: () => "%00%ff<script>",
    nothing: () => "",
  };

  test.each(Object.keys(forgeries))("%s", async (kind) => {
    const { shop, payment, attempt, successUrl } = await begin();
    const { location } = await actAtProvider(attempt, "pay");
    const { status, text } = await visit(`${successUrl}?data=${await forgeries[kind]({ shop, attempt, location })}`);
    expect([status, text.includes("Payment failed")]).toEqual([400, true]);
    await expectUnchanged(shop, payment);
  });
});

test.each([
  ["PENDING", openAtProvider],
  ["NOT_FOUND", async () => {}],
])("a signed return while the status call says %s is 400 with that word, and waits", async (word, prepare) => {
  const { shop, payment, attempt, successUrl } = await begin();
  await prepare(attempt);
  const { status, text, headers } = await visit(`${successUrl}?data=${signedFor(shop, attempt)}`);
  expect([status, headers.get("refresh")]).toEqual([400, "5"]);
  expect(text).toContain(`eSewa reports: ${word}`);
  expect(text).toContain("Do not pay again");
  await expectUnchanged(shop, payment);
});

test("a signed return that the provider then cancels is 400 with CANCELED, and does not refresh", async () => {
  const { shop, attempt, successUrl } = await begin();
  world.providers.esewa.interfere = () => Response.json({ status: "CANCELED" });
  const { status, text, headers } = await visit(`${successUrl}?data=${signedFor(shop, attempt)}`);
  expect([status, headers.get("refresh"), text.includes("eSewa reports: CANCELED")]).toEqual([400, null, true]);
});

test.each(["outage", "outage_200"])(
  "an authentic return during an %s is 202, and the poller finishes it",
  async (action) => {
    const { shop, payment, attempt } = await begin();
    const { status, text, headers } = await visit((await actAtProvider(attempt, action)).location);
    expect([status, headers.get("refresh"), text.includes("Do not pay again")]).toEqual([202, "5", true]);
    await expectUnchanged(shop, payment);
    await shop.passTime(60 * SECOND);
    expect(await shop.events(payment)).toEqual(["payment.succeeded"]);
  },
);

test("paid: 302 to return_url, with payment_id and status added to its query", async () => {
  const { shop, payment, attempt } = await begin({
    return_url: "https://shop.example/धन्यवाद?order=a%20b&status=old#top",
  });
  const { location } = await actAtProvider(attempt, "pay");
  for (const _ of ["first visit", "reload"]) {
    const answer = await visit(location);
    expect([answer.status, answer.location]).toEqual([
      302,
      `https://shop.example/${encodeURI("धन्यवाद")}?order=a%20b&payment_id=${payment.id}&status=succeeded#top`,
    ]);
  }
  expect(await shop.reload(payment)).toMatchObject({
    status: "succeeded",
    paid_late: false,
    provider_reference: decode(location).transaction_code,
  });
  expect(await shop.events(payment)).toEqual(["payment.succeeded"]);
});

test("paid with no return_url: 200, a receipt that keeps text as text and leaves out the customer", async () => {
  const { attempt } = await begin({ amount: 660_000, description: "<b>Tea</b>", customer: { phone: "9812345678" } });
  const { status, text } = await visit((await actAtProvider(attempt, "commas")).location);
  expect(status).toBe(200);
  for (const part of ["Payment received", "Rs 6,600.00", "&lt;b&gt;Tea&lt;/b&gt;"]) expect(text).toContain(part);
  expect(text).not.toContain("9812345678");
});

test("data is found after a second question mark, and the page follows the browser's language", async () => {
  const { attempt } = await begin();
  const { location } = await actAtProvider(attempt, "pay");
  const { status, text } = await visit(location.replace("?data=", "?id=7?data="), {
    headers: { "accept-language": "fr, ne-NP;q=0.9, en;q=0.8" },
  });
  expect([status, text.includes("भुक्तानी प्राप्त भयो")]).toEqual([200, true]);
});

describe("the failure address", () => {
  test("after a cancel leads back to the checkout, and the shopper can try again", async () => {
    const { shop, payment, attempt } = await begin();
    const answer = await visit((await actAtProvider(attempt, "cancel")).location);
    expect([answer.status, answer.location]).toEqual([302, payment.checkout_url]);
    expect(await shop.reload(payment)).toMatchObject({ status: "failed", failure_code: "CANCELED_BY_SHOPPER" });

    await visit((await actAtProvider(await shop.attempt(payment), "pay")).location);
    expect(await shop.reload(payment)).toMatchObject({ status: "succeeded", failure_code: null, paid_late: false });
    expect(await shop.events(payment)).toEqual(["payment.failed", "payment.succeeded"]);
  });

  test("of an attempt that was paid settles it", async () => {
    const { shop, payment, attempt, successUrl } = await begin();
    await actAtProvider(attempt, "pay_no_return");
    expect((await visit(`${successUrl}/failure`)).status).toBe(200);
    expect((await shop.reload(payment)).status).toBe("succeeded");
  });

  test("of an undecided attempt waits", async () => {
    const { shop, payment, attempt, successUrl } = await begin();
    await openAtProvider(attempt);
    const { status, text } = await visit(`${successUrl}/failure`);
    expect([status, text.includes("eSewa reports: PENDING")]).toEqual([400, true]);
    await expectUnchanged(shop, payment);
  });
});

test("reloading a return without end does not flood the provider", async () => {
  const { attempt, successUrl } = await begin();
  await openAtProvider(attempt);
  const asked = () =>
    world.providers.esewa.requests.filter((url) => url.includes(`transaction_uuid=${attempt.id}`)).length;
  for (let reload = 0; reload < 65; reload++) await visit(`${successUrl}/failure`);
  expect(asked()).toBe(60);
});
