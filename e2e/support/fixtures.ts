import { randomUUID } from "node:crypto";
import { rm } from "node:fs/promises";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { SECTIONS } from "@/components/dashboard/sections";
import { PROVIDERS } from "@/server/providers/registry";
import { startProvider, startReceiver } from "@/testing/servers";
import { browserOptions } from "./browser";
import { freshSettings, startInstance } from "./instance";
import { fillIn, heading, press } from "./steps";

export * from "./merchant";
export * from "./steps";
export { expect };
export const PASSWORD = "correct horse battery";

export const test = base.extend({
  launchOptions: [
    async ({ launchOptions }, use) => {
      await use({ ...launchOptions, ...browserOptions() });
    },
    { scope: "worker" },
  ],

  /** One running Bhuktani for each worker. `providers` stand in for the live and test servers, on other origins. */
  instance: [
    async ({ playwright: _ }, use) => {
      const providers = {};
      for (const provider of PROVIDERS) providers[provider.name] = await startProvider(provider);
      const settings = Object.assign(await freshSettings(), ...Object.values(providers).map(({ env }) => env), {
        BHUKTANI_LOG_LEVEL: "debug",
      });
      const instance = await startInstance(settings);
      await use(Object.assign(instance, { providers }));
      await instance.stop();
      await Promise.all(Object.values(providers).map((stand) => stand.close()));
      await rm(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true });
    },
    { scope: "worker", timeout: 120_000 },
  ],

  /** A script error or a CSP violation on any page fails the test. */
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(`${page.url()}: ${error.message}`));
    page.on("console", (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
    await use(page);
    expect(faults).toEqual([]);
  },

  /** The merchant's own server: it takes webhooks, and has a page to return to. */
  shop: async ({ playwright: _ }, use) => {
    const receiver = await startReceiver();
    await use(receiver);
    await receiver.close();
  },
});

/** Opens a page of the dashboard from its side bar, and then from its tabs. */
export async function openSection(page, name) {
  const open = (navigation, link) =>
    page.getByRole("navigation", { name: navigation }).getByRole("link", { name: link, exact: true }).click();
  const group = SECTIONS.find(({ pages }) => pages?.some(({ label }) => label === name));
  await open("Dashboard", group?.label ?? name);
  if (group) await heading(page, group.pages[0].label);
  if (group && group.pages[0].label !== name) await open("Section", name);
  await heading(page, name);
}

export async function signUp(page, { url }, business = "Himal Tea") {
  const email = `${randomUUID()}@example.com`;
  await page.goto(`${url}/sign-up`);
  await fillIn(page, { Email: email, Password: PASSWORD });
  await press(page, "Sign up");
  await fillIn(page, { "Business name": business });
  await press(page, "Continue");
  await page.waitForURL(/\/dashboard\/mer_/);
  await expect(page.getByRole("navigation", { name: "Mode" })).toBeVisible();
  const merchantId = /mer_\w+/.exec(page.url())[0];
  return { email, merchantId, dashboard: (mode, rest = "") => `${url}/dashboard/${merchantId}/${mode}${rest}` };
}
