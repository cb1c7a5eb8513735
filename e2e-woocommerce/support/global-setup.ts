import { rm } from "node:fs/promises";
import path from "node:path";
import { newMerchant } from "@/e2e/support/fixtures";
import { freshSettings, startInstance } from "@/e2e/support/instance";
import { startSite } from "./site";

async function startBhuktani(resources) {
  const settings = await freshSettings();
  resources.defer(() => rm(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true }));
  const instance = resources.adopt(await startInstance(settings), (running) => running.stop());
  const { test_key, live_key } = await newMerchant(instance);
  return { url: instance.url, key: test_key, liveKey: live_key };
}

/** One shop and one Bhuktani for the whole run. */
export default async function setup() {
  await using resources = new AsyncDisposableStack();
  process.env.SITE = JSON.stringify(await startSite(resources, process.env.WOOCOMMERCE_DIR));
  process.env.BHUKTANI = JSON.stringify(await startBhuktani(resources));
  const kept = resources.move();
  return () => kept.disposeAsync();
}
