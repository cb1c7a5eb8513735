import { setTimeout as delay } from "node:timers/promises";
import { callbackPath } from "@/lib/paths";
import { openAccount } from "@/scripts/harness/accounts";
import type { StandIn } from "@/scripts/harness/stand-ins";
import { saveCredentials } from "@/server/accounts/credentials/save";
import type { App } from "@/server/platform/app";
import { isDatabaseUnavailable } from "@/server/platform/db/unavailable";
import { loadTenant } from "@/server/platform/tenant";
import type { Shop } from "./shop";

/** The provider withdraws a merchant's secrets and issues new ones, and the merchant then saves those. */
export function replaceCredentials(app: App, shop: Shop, { provider, store }: StandIn): Promise<void> {
  const { id: merchantId, credentials } = shop.merchant;
  async function save(): Promise<void> {
    try {
      await saveCredentials(await loadTenant(app, { merchantId, mode: "live" }), provider, credentials[provider.name]);
    } catch (error) {
      if (!isDatabaseUnavailable(error)) throw error;
      await delay(250).then(save);
    }
  }

  const returnUrl = app.settings.url + callbackPath(provider.name, merchantId);
  Object.assign(shop, { replacements: shop.replacements + 1, isReplacing: true });
  shop.replacing = openAccount(provider.name, store, { previous: credentials[provider.name], returnUrl }).then(
    async (issued) => {
      credentials[provider.name] = issued;
      await save();
      shop.isReplacing = false;
    },
  );
  return shop.replacing;
}
