// The limits on a request's size and time, against the production server with little memory.

import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { connect } from "node:net";
import sharp from "sharp";
import { APP_ROUTES, fillRoute } from "./support/app-routes";
import { expect, newMerchant, press, signUp } from "./support/fixtures";
import { testWithInstance } from "./support/own-instance";
import { fieldsAt, multipart, open, send } from "./support/raw-http";

const test = testWithInstance({ NODE_OPTIONS: "--max-old-space-size=160", BHUKTANI_BODY_TIMEOUT: "3" });

const MB = 1024 * 1024;
const FORM = { "content-type": "multipart/form-data; boundary=x", connection: "keep-alive" };
const TAKES_A_FILE =
  /^\/dashboard\/.*\/(settings|providers|links\/new|links\/x\/edit|customers\/import|statements\/new)$/;
const SETTINGS = "/dashboard/mer_x/test/settings";

async function routesWithKey(instance) {
  const { test_key } = await newMerchant(instance);
  const paths = APP_ROUTES.map((route) => fillRoute(route, (name) => (name === "path" ? "payments" : "x")));
  return paths.map((path) => ({ method: "POST", path, headers: { ...FORM, authorization: `Bearer ${test_key}` } }));
}

/** Sends chunks for as long as no answer has come, up to a gigabyte. */
async function sendEndlessly(instance, head) {
  const { outgoing, answer } = open(instance, head);
  let result;
  const answered = answer.then((one) => (result = one));
  const chunk = Buffer.alloc(MB / 16, "a");
  for (let sent = 0; !result && sent < 1024 * MB; sent += chunk.length) {
    if (!outgoing.write(chunk)) await Promise.race([once(outgoing, "drain"), answered]);
  }
  outgoing.destroy();
  return answer;
}

const unexpected = (heads, answers, statuses) =>
  answers.flatMap(({ status }, index) => (statuses.includes(status) ? [] : [`${status} ${heads[index].path}`]));

test("every route refuses a body that is declared too large before any of it is sent", async ({ instance }) => {
  const heads = await routesWithKey(instance);
  const answers = await Promise.all(
    heads.map((head) => {
      // The two pages that take a spreadsheet allow 10 MB.
      const length = /\/(customers\/import|statements\/new)$/.test(head.path) ? 11 * MB : 6 * MB;
      const { outgoing, answer } = open(instance, { ...head, headers: { ...head.headers, "content-length": length } });
      outgoing.flushHeaders();
      return answer.finally(() => outgoing.destroy());
    }),
  );
  expect(unexpected(heads, answers, [413])).toEqual([]);
});

test("every route refuses a chunked body that never ends", async ({ instance }) => {
  const heads = await routesWithKey(instance);
  // All at once, but the pages that take a file in turn, because uploads that are in hand together share a limit.
  let upload = Promise.resolve();
  const inTurn = (head) => (upload = upload.then(() => sendEndlessly(instance, head)));
  const answers = await Promise.all(
    heads.map((head) => (TAKES_A_FILE.test(head.path) ? inTurn(head) : sendEndlessly(instance, head))),
  );
  expect(unexpected(heads, answers, [413])).toEqual([]);
  const api = answers[heads.findIndex(({ path }) => path === "/api/v1/payments")];
  expect([JSON.parse(api.text).error.code, api.headers["x-ratelimit-limit"]]).toEqual(["body_too_large", "1000"]);
});

test("every route drops a body that stalls, and the server drops a head that does", async ({ instance }) => {
  const heads = await routesWithKey(instance);
  const half = connect(new URL(instance.url).port, "127.0.0.1");
  half.write("POST /api/v1/payments HTTP/1.1\r\nHost: 127.0.0.1\r\n");
  const answers = await Promise.all(
    heads.map(async (head) => {
      const { outgoing, answer } = open(instance, { ...head, headers: { ...head.headers, "content-length": 100 } });
      outgoing.write("{");
      return (await Promise.all([answer, once(outgoing, "close")]))[0];
    }),
  );
  expect(unexpected(heads, answers, [408])).toEqual([]);
  expect(String(Buffer.concat(await half.toArray()))).toMatch(/^HTTP\/1.1 408/);
});

test("a shopper's form of 5 MB gets a page that says why, and 64 KiB is the API's exact limit", async ({
  browser,
  page,
  instance,
}) => {
  const merchant = await newMerchant(instance);
  const link = await merchant.test("POST /payment_links", { name: "Tea", amount: 500 });
  const form = await multipart({
    ...(await fieldsAt(browser, page, link.url, "Continue to payment")),
    name: "a".repeat(5 * MB),
  });
  const refused = await send(instance, { method: "POST", path: new URL(link.url).pathname, ...form });
  expect([refused.status, refused.text]).toEqual([413, expect.stringContaining("too large")]);
  expect((await merchant.test("GET /payments")).data).toEqual([]);

  const headers = { authorization: `Bearer ${merchant.test_key}` };
  for (const [method, path, status] of [
    ["POST", "/payment_links", 201],
    ["PATCH", `/payment_links/${link.id}`, 200],
  ]) {
    const post = async (length) =>
      (await send(instance, { method, path: `/api/v1${path}`, headers, body: '{"name":"Tea"}'.padEnd(length) })).status;
    expect([await post(65_536), await post(65_537)]).toEqual([status, 413]);
  }
});

test("after 100 uploads at once the server is well, and takes a logo of nearly 5 MB", async ({ page, instance }) => {
  const form = await multipart({ logo: new File([Buffer.alloc(5 * MB)], "logo.png") });
  const heads = Array(100).fill({ method: "POST", path: SETTINGS, ...form });
  const statuses = (await Promise.all(heads.map((head) => send(instance, head)))).map(({ status }) => status);
  expect([statuses.includes(429), statuses.filter((status) => status >= 500)]).toEqual([true, []]);

  const { dashboard } = await signUp(page, instance);
  const raw = { width: 1300, height: 1300, channels: 3 };
  const buffer = await sharp(randomBytes(1300 * 1300 * 3), { raw })
    .png()
    .toBuffer();
  expect(buffer.length / MB).toBeGreaterThan(4.8);
  await page.goto(dashboard("test", "/settings"));
  await page.locator("input[type=file]").setInputFiles({ name: "logo.png", mimeType: "image/png", buffer });
  await press(page, "Upload logo");
  await expect(page.getByText("Saved.")).toBeVisible();
});
