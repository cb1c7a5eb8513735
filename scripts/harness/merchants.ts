import { pino } from "pino";
import type { Mode } from "@/lib/mode";
import { callbackPath } from "@/lib/paths";
import { saveCredentials } from "@/server/accounts/credentials/save";
import { createKey } from "@/server/accounts/keys/manage";
import { createMerchant } from "@/server/accounts/merchants/create";
import type { App } from "@/server/platform/app";
import { COMMAND_LINE, loadTenant } from "@/server/platform/tenant";
import type { Credentials } from "@/server/providers/provider";
import { openApp } from "@/server/runtime/open-app";
import { readSettings } from "@/server/runtime/settings";
import { openAccount } from "./accounts";
import type { Stack } from "./stack";

export interface Merchant {
  id: string;
  keys: Record<Mode, string>;
  /** By provider, as the merchant would enter them. */
  credentials: Record<string, Credentials>;
  /** By provider, the URL of the stand-in that they are for. */
  standIns: Record<string, string>;
}

/** For set-up only: the calls that the CLI would make, without a process for each. It runs no jobs. */
export async function withSetupApp<T>({ env }: Stack, work: (app: App) => Promise<T>): Promise<T> {
  const settings = readSettings(env);
  if (!settings.outside) throw new Error("The stack names no project.");
  const { app, close } = await openApp(settings, settings.outside, { log: pino({ level: "silent" }) });
  return work(app).finally(close);
}

/** A merchant with a key for each mode, and a live account at every stand-in provider. */
export async function addMerchant(
  app: App,
  { url, standIns }: Stack,
  name: string,
  existingId?: string,
): Promise<Merchant> {
  const id = existingId ?? (await createMerchant(app, name, null));
  const live = await loadTenant(app, { merchantId: id, mode: "live" }, COMMAND_LINE);
  const test = await loadTenant(app, { merchantId: id, mode: "test" }, COMMAND_LINE);
  const credentials: Merchant["credentials"] = {};
  for (const { provider, store } of standIns) {
    const returnUrl = url + callbackPath(provider.name, id);
    credentials[provider.name] = await openAccount(provider.name, store, { returnUrl });
    await saveCredentials(live, provider, credentials[provider.name]);
  }
  const input = { name: "First key" };
  return {
    id,
    credentials,
    standIns: Object.fromEntries(standIns.map((standIn) => [standIn.provider.name, standIn.url])),
    keys: { live: (await createKey(live, input)).key, test: (await createKey(test, input)).key },
  };
}
