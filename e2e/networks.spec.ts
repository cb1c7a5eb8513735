// What proxies and other people's HTTP clients do in the ordinary way.
import { rm } from "node:fs/promises";
import { request } from "node:http";
import path from "node:path";
import { listen } from "@/testing/servers";
import { expect, fillIn, heading, newMerchant, press, signUp, test } from "./support/fixtures";
import { freshSettings, startInstance } from "./support/instance";
import { fieldsAt, multipart, send } from "./support/raw-http";

test("forms work through a proxy that rewrites Host, and a form from another site is refused", async ({
  browser,
  page,
}) => {
  const settings = await freshSettings();
  const inner = { url: `http://127.0.0.1:${settings.PORT}` };
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(() => rm(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true }));
  const proxy = await listen((incoming, outgoing) => {
    const headers = { ...incoming.headers, host: new URL(inner.url).host, "x-forwarded-proto": "https" };
    const onward = request(inner.url + incoming.url, { method: incoming.method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(onward.on("error", () => outgoing.destroy()));
  });
  cleanUp.defer(proxy.close);
  const instance = cleanUp.adopt(await startInstance({ ...settings, BHUKTANI_URL: proxy.url }), (one) => one.stop());

  const { dashboard } = await signUp(page, instance);
  await page.goto(dashboard("test", "/links/new"));
  await fillIn(page, { "Product name": "Tea", Price: "1,5", "Last day": "2083/8/30" });
  await press(page, "Create link");
  await expect(page.getByText("Nothing was saved. Check: Price, Last day.")).toBeVisible();
  await expect(page.getByText("Mangsir 2083 has 29 days")).toBeVisible();

  const link = await (await newMerchant(instance)).test("POST /payment_links", { name: "Tea", amount: 500 });
  await page.goto(link.url);
  await press(page, "Continue to payment");
  await heading(page, "Pay Himal Tea");

  const form = await multipart(await fieldsAt(browser, page, link.url, "Continue to payment"));
  const from = async (origin) =>
    (
      await send(inner, {
        method: "POST",
        path: new URL(link.url).pathname,
        ...form,
        headers: { ...form.headers, origin },
      })
    ).status;
  expect([await from(proxy.url), await from("https://elsewhere.example"), await from("null")]).toEqual([303, 403, 403]);
  expect(instance.output).not.toContain("failed to get redirect response");
});

test("a broken URL gets a page or JSON that says so", async ({ instance }) => {
  const page = await send(instance, { path: "/pay/link/plink_x%" });
  expect([page.status, page.text]).toEqual([400, expect.stringContaining("This address is not valid")]);
  const api = await send(instance, { path: "/api/v1/payments/pay_x%" });
  expect([api.status, JSON.parse(api.text).error.request_id]).toEqual([400, api.headers["x-request-id"]]);
});

test("the API answers a client that offers HTTP/2, asks before sending, or names the whole URL", async ({
  instance,
}) => {
  const { test_key } = await newMerchant(instance);
  await send(instance, { path: "/" });
  const create = { method: "POST", path: "/api/v1/payments", body: '{"amount": 500}' };
  const authorization = `Bearer ${test_key}`;
  const answers = [
    await send(instance, {
      ...create,
      headers: { authorization, connection: "Upgrade, HTTP2-Settings", upgrade: "h2c" },
    }),
    await send(instance, { ...create, headers: { authorization, expect: "100-continue" } }),
    await send(instance, { ...create, path: instance.url + create.path, headers: { authorization } }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([201, 201, 201]);
});

test("a POST to the API cannot name its own IP address to escape a limit", async ({ instance }) => {
  const remainingAs = async (ip) => {
    const { headers } = await send(instance, {
      method: "POST",
      path: "/api/v1/payments",
      headers: { "X-Bhuktani-Client-Address": ip },
    });
    return Number(headers["x-ratelimit-remaining"]);
  };
  const counts = [
    await remainingAs("198.51.100.1"),
    await remainingAs("198.51.100.2"),
    await remainingAs("198.51.100.3"),
  ];
  // A window may end between two of them, but not twice.
  expect(Math.min(...counts)).toBeLessThan(299);
});
