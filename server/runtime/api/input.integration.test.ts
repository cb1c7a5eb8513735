import { CompactSign } from "jose";
import { expect, test } from "vitest";
import { editLinkAction } from "@/app/(site)/dashboard/[merchant]/[mode]/links/actions";
import { createPaymentAction } from "@/app/(site)/dashboard/[merchant]/[mode]/payments/actions";
import { kathmanduDay } from "@/lib/dates";
import { spellForTyping } from "@/lib/typed-day";
import { listPayments } from "@/server/money/payments/queries";
import { fill, ROUTE_CASES } from "@/testing/cases";
import { actAtProvider, visit } from "@/testing/shopper";
import { paymentToken, rsaPair } from "@/testing/signing";
import { useWorld } from "@/testing/world";
import { ROUTES } from "./routes";

const world = useWorld({}, { startsAt: new Date("2026-12-20T06:00:00Z") });

test.each([
  ['{"amount": 500, "metadata": {"cart": 7, "order": 1311768467463790321}}', "metadata.order"],
  ['{"amount": 500, "metadata": {"order": 1e999}}', "metadata.order"],
  ['{"amount": 500.00000000000000001}', "amount"],
])("%s is refused, because %s would change", async (body, param) => {
  const shop = await world.shop();
  const answer = await shop.api("POST /payments", body);
  expect([answer.status, answer.body.error]).toMatchObject([
    400,
    { param, message: expect.stringContaining("exactly") },
  ]);
  expect((await shop.ok("GET /payments")).data).toEqual([]);
});

test("a number in a signed link is held to the same rule", async () => {
  const shop = await world.shop();
  const { id, secret } = await shop.ok("POST /signing_keys", {});
  const exp = world.clock.now().getTime() / 1000 + 60;
  const claims = `{"jti": "1", "exp": ${exp}, "payment": {"amount": 500, "metadata": {"order": 1311768467463790321}}}`;
  const token = await new CompactSign(Buffer.from(claims))
    .setProtectedHeader({ alg: "HS256", kid: id })
    .sign(Buffer.from(secret));
  const { status, text } = await visit(`${world.url}/pay/request?token=${token}`);
  expect([status, text.includes("payment.metadata.order")]).toEqual([400, true]);
});

test("PHP's [] is an empty object where one is wanted, and a list where that is", async () => {
  const shop = await world.shop();
  expect(await shop.payment({ metadata: [], customer: [] })).toMatchObject({ metadata: {}, customer: null });
  expect((await shop.ok("POST /payment_links", { name: "Tea", collect: [] })).collect).toEqual([]);
  expect((await shop.api("POST /payments", { amount: 500, metadata: ["a"] })).body.error.param).toBe("metadata");
});

test.each(ROUTES.filter(({ route }) => !route.startsWith("GET")))(
  "$route takes [] as it takes {}",
  async ({ route }) => {
    const answerTo = async (body) => {
      const shop = await world.shop();
      const answer = await shop.api(fill(route, (await ROUTE_CASES[route](shop)).id), body);
      return [answer.status, answer.body.error?.message];
    };
    expect(await answerTo([])).toEqual(await answerTo({}));
  },
);

test.each([
  ["2083-09-20", "2027-01-04T18:14:59.999Z"],
  ["2027-01-04", "2027-01-04T18:14:59.999Z"],
  ["2099-12-31", "2099-12-31T18:14:59.999Z"],
  ["2083-09-20T00:00:00Z", "2083-09-20T00:00:00.000Z"],
  ["9999-12-31T12:00:00Z", "9999-12-31T12:00:00.000Z"],
])("a link with expires_at %s ends at %s, also after its form is saved", async (expires_at, expected) => {
  const shop = await world.shop();
  const link = await shop.ok("POST /payment_links", { name: "Tea", expires_at });
  const shown = spellForTyping(kathmanduDay(link.expires_at));
  const saved = await (await shop.member()).act(editLinkAction, { id: link.id, name: "Tea", expires_at: shown });
  expect([link.expires_at, saved, (await shop.ok(`GET /payment_links/${link.id}`)).expires_at]).toEqual([
    expected,
    { redirect: expect.stringContaining(`/links/${link.id}`) },
    expected,
  ]);
});

test("a far day that was meant in AD is refused with how it was read", async () => {
  const { body } = await (await world.shop()).api("POST /payment_links", { name: "Tea", expires_at: "2080-01-01" });
  expect(body.error.message).toBe("expires_at is in the past: 14 Apr 2023, 23:59 (1 Baisakh 2080).");
});

test("nor does such a day close a link that is changed", async () => {
  const shop = await world.shop();
  const { id } = await shop.ok("POST /payment_links", { name: "Tea" });
  const { body } = await shop.api(`PATCH /payment_links/${id}`, { expires_at: "2075-12-01" });
  expect(body.error.message).toContain("would be read in BS");
});

test("a filter takes a day in either calendar", async () => {
  const shop = await world.shop();
  await shop.payment();
  const count = async (from, to) => (await shop.ok(`GET /payments?created_from=${from}&created_to=${to}`)).data.length;
  expect([
    await count("2083-09-05", "2083-09-05"),
    await count("2083-09-06", "2099-12-31"),
    await count("0001-01-01", "9999-12-31"),
  ]).toEqual([1, 0, 1]);
});

test("invisible marks are removed from a customer, and a landline is kept and found", async () => {
  const shop = await world.shop();
  const customer = { name: "\u200Eसीता\u200B", email: "sita@example.com\u200B", phone: "+97714412345\u200B" };
  const payment = await shop.payment({ customer });
  expect(payment.customer).toEqual({ name: "सीता", email: "sita@example.com", phone: "+97714412345" });
  for (const q of ["+977-1-4412345", "01-4412345", "014412345", "4412345"])
    expect((await listPayments(await shop.tenant(), { limit: 5, q })).data, q).toMatchObject([{ id: payment.id }]);
  const nameless = await shop.api("POST /payments", { amount: 500, customer: { name: "\u200B" } });
  expect(nameless.body.error.message).toBe("customer.name must not be empty.");
});

test("a shopper from an app gets the receipt, with a button that leads back to the app", async () => {
  const shop = await world.shop();
  const payment = await shop.payment({ return_url: "himaltea://orders/paid", cancel_url: "himaltea://cart" });
  const { status, text } = await visit((await actAtProvider(await shop.attempt(payment), "pay")).location);
  expect(status).toBe(200);
  expect(text).toContain(
    `href="himaltea://orders/paid?payment_id=${payment.id}&amp;status=succeeded">Return to Test Shop`,
  );
  expect((await shop.api("POST /webhook_endpoints", { url: "himaltea://hooks" })).body.error.param).toBe("url");
});

const urlOf = (length) => "https://shop.example/".padEnd(length, "a");
const keysOf = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, index]));

test.each([
  ["description", 500, (length) => "क".repeat(length)],
  ["reference", 200, (length) => "7".repeat(length)],
  ["return_url", 2048, urlOf],
  ["cancel_url", 2048, urlOf],
  ["metadata", 50, keysOf],
  ["metadata", 40, (length) => ({ ["k".repeat(length)]: 1 })],
  ["metadata", 500, (length) => ({ note: "a".repeat(length) })],
])("%s keeps its limit of %i in the API, in a signed link and in the dashboard", async (field, limit, ofSize) => {
  const shop = await world.shop();
  const key = await shop.ok("POST /signing_keys", {});
  const owner = ["metadata", "cancel_url"].includes(field) ? null : await shop.member();
  for (const [size, isTaken] of [
    [limit, true],
    [limit + 1, false],
  ]) {
    const payment = { amount: 500, [field]: ofSize(size) };
    const token = await paymentToken(key, key.secret, world.clock.now(), { payment });
    expect((await shop.api("POST /payments", payment)).status).toBe(isTaken ? 201 : 400);
    expect((await visit(`${world.url}/pay/request?token=${token}`)).status).toBe(isTaken ? 303 : 400);
    if (owner)
      expect(await owner.act(createPaymentAction, payment)).toHaveProperty(
        isTaken ? "redirect" : `complaints.${field}`,
      );
  }
});

test("in a form, a name that is only an invisible mark is no name, and a public key may carry such marks", async () => {
  const shop = await world.shop();
  const { redirect } = await (await shop.member()).act(createPaymentAction, { amount: "रू २५००।-", name: "\u200B" });
  expect(await shop.reload({ id: redirect.split("/").at(-1) })).toMatchObject({ amount: 250_000, customer: null });
  const { pem } = rsaPair();
  expect((await shop.ok("POST /signing_keys", { public_key: pem.replaceAll("\n", "\u202B\n") })).public_key).toBe(pem);
});
