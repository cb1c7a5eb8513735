import { startGateways } from "@/scripts/harness/gateways";
import { BCRYPT_COST } from "@/testing/bcrypt-cost.mjs";
import { findBrowser } from "./browser";

/** Finds a browser, and starts the gateways that every instance is pointed at by default. */
export default async function setup() {
  await findBrowser();
  process.env.LITE_AUTH_BCRYPT_COST = BCRYPT_COST;
  const resources = new AsyncDisposableStack();
  process.env.GATEWAY_STAND_INS = JSON.stringify((await startGateways(resources)).env);
  return () => resources.disposeAsync();
}
