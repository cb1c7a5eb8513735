import { rm } from "node:fs/promises";
import path from "node:path";
import { expect, newMerchant, test } from "./support/fixtures";
import { freshSettings, startInstance } from "./support/instance";

/** Posts a page's form as a browser without JavaScript does. */
async function formAt(page, url, button) {
  await page.goto(url);
  const fields = await page
    .getByRole("button", { name: button, exact: true })
    .evaluate((one) => [...new FormData(one.form, one)]);
  return (headers, values = {}) => {
    const body = new FormData();
    for (const [name, value] of fields) body.append(name, values[name] ?? value);
    return fetch(url, { method: "POST", body, headers, redirect: "manual" });
  };
}

const LIMITS = {
  async "sign-in"(page, instance) {
    const post = await formAt(page, `${instance.url}/sign-in`, "Sign in");
    // Another email each time, so that only the address's limit is met.
    const isRefused = async (headers, count) =>
      (await (await post(headers, { email: `${count}@example.com`, password: "wrong" })).text()).includes(
        "Too many attempts",
      );
    return { max: 100, isRefused };
  },
  async attempts(page, instance) {
    // Several payments, so that none meets its own limit.
    const merchant = await newMerchant(instance);
    const posts = [];
    while (posts.length < 25) {
      const { checkout_url } = await merchant.test("POST /payments", { amount: 500 });
      posts.push(await formAt(page, checkout_url, "Pay with eSewa"));
    }
    const isRefused = async (headers, count) =>
      (await posts[count % posts.length](headers)).headers.get("location").includes("rate_limited");
    return { max: 240, isRefused };
  },
};

test.use({ javaScriptEnabled: false });

for (const trusted of ["", "127.0.0.1"]) {
  test(`X-Forwarded-For ${trusted ? "counts as far as a trusted proxy wrote it" : "escapes no limit"}`, async ({
    page,
  }) => {
    const settings = { ...(await freshSettings()), BHUKTANI_TRUSTED_PROXIES: trusted };
    await using cleanUp = new AsyncDisposableStack();
    cleanUp.defer(() => rm(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true }));
    const instance = cleanUp.adopt(await startInstance(settings), (running) => running.stop());

    for (const [name, prepare] of Object.entries(LIMITS)) {
      const { max, isRefused } = await prepare(page, instance);
      const refusals = await Promise.all(
        Array.from({ length: max + 2 }, (_, count) => {
          const forged = `198.51.100.${count}`;
          const forwarded = trusted ? `${forged}, 203.0.113.1` : forged;
          return isRefused(
            { "x-forwarded-for": forwarded, "x-real-ip": forged, "x-bhuktani-client-address": forged },
            count,
          );
        }),
      );
      expect(refusals.filter(Boolean), name).toHaveLength(2);
      expect(await isRefused({ "x-forwarded-for": "203.0.113.2" }, max + 2), name).toBe(!trusted);
    }
  });
}
