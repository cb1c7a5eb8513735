import { readFile, writeFile } from "node:fs/promises";
import { Webhook } from "standardwebhooks";
import { apiClient, test as base, expect } from "@/e2e/support/fixtures";
import { drive } from "./site";
import { startWire } from "./wire";

export { expect };
export const site = JSON.parse(process.env.SITE ?? "{}");
export const bhuktani = JSON.parse(process.env.BHUKTANI ?? "{}");
export const api = apiClient(bhuktani, bhuktani.key);
export const php = (method, ...args) => drive(site, method, ...args);

export const test = base.extend({
  /**
   * Each test gets a shop with no orders, which is connected through this wire. Its webhook is off, so that the test
   * says what the shop hears and when. A PHP notice from the plugin fails the test.
   */
  wire: [
    async ({ playwright: _ }, use, { project }) => {
      const wire = await startWire(bhuktani.url);
      await writeFile(site.log, "");
      await php("reset", !project.metadata.storesOrdersAsPosts);
      await php("connect", wire.url, bhuktani.key);
      await setWebhook("disabled");
      await use(wire);
      await wire.close();
      const log = await readFile(site.log, "utf8");
      expect(log.match(/^.*(PHP Fatal|database error.*bhuktani|plugins\/bhuktani\/|Bhuktani\\).*$/gim)).toBeNull();
    },
    { auto: true },
  ],
});

export async function setWebhook(status) {
  await api(`PATCH /webhook_endpoints/${(await php("option", "bhuktani_webhook")).id}`, { status });
}

/** Posts an event to the shop as Bhuktani would, and answers the status. */
export async function postWebhook(event, { secret = undefined, time = new Date() } = {}) {
  const own = await php("option", "bhuktani_webhook");
  const body = JSON.stringify(event);
  const headers = {
    "webhook-id": event.id,
    "webhook-timestamp": String(Math.floor(time / 1000)),
    "webhook-signature": new Webhook(secret ?? own.secret).sign(event.id, time, body),
  };
  return (await fetch(own.url, { method: "POST", headers, body })).status;
}

/** Gives the shop Bhuktani's own event about a payment or a refund. */
export async function deliver(type, { id }) {
  const event = (await api("GET /events?limit=100")).data.find((one) => one.type === type && one.data.id === id);
  expect(await postWebhook(event)).toBe(200);
}
