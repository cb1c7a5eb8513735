import { randomUUID } from "node:crypto";
import { rm } from "node:fs/promises";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { SECTIONS } from "@/components/dashboard/sections";
import { PROVIDERS } from "@/server/providers/registry";
import { startProvider, startReceiver } from "@/testing/servers";
import { freshSettings, startInstance } from "./instance";

export { expect };
export const PASSWORD = "correct horse battery";

const BROWSER_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  // No name resolves, so the browser can reach nothing but loopback.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export const test = base.extend({
  launchOptions: [
    async ({ launchOptions }, use) => {
      const libraries = process.env.CHROMIUM_LIBRARY_PATH;
      const env = { ...process.env, ...(libraries && { LD_LIBRARY_PATH: libraries }) };
      await use({ ...launchOptions, executablePath: process.env.CHROMIUM_PATH, args: BROWSER_FLAGS, env });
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

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const follow = (page, name) => page.getByRole("link", { name, exact: true }).first().click();
export const heading = (page, name) => expect(page.getByRole("heading", { level: 1, name })).toBeVisible();

export async function fillIn(page, fields) {
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).filter({ visible: true }).fill(value);
}

/** Presses a button that asks first, and says yes. */
export async function confirm(page, name) {
  await press(page, name);
  await sayYes(page);
}

export const sayYes = (page) => page.getByRole("alertdialog").locator("[type=submit]").click();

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

/** A merchant made from the command line, with a function that calls the API as its server would. */
export async function newMerchant(instance, flags = []) {
  const created = JSON.parse((await instance.cli(["merchant", "create", "--name", "Himal Tea", ...flags])).stdout);
  return { ...created, test: apiClient(instance, created.test_key), live: apiClient(instance, created.live_key) };
}

export function apiClient({ url }, key) {
  return async (route, body = undefined) => {
    const [method, rest] = route.split(" ");
    const response = await fetch(`${url}/api/v1${rest}`, {
      method,
      headers: { authorization: `Bearer ${key}` },
      body: JSON.stringify(body),
    });
    const answer = await response.json();
    expect(response.status, JSON.stringify(answer)).toBeLessThan(300);
    return answer;
  };
}
