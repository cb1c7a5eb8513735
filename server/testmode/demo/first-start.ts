import { createClient } from "@supabase/supabase-js";
import { randomText } from "@/lib/ids";
import { paisa } from "@/lib/money";
import { createKey } from "@/server/accounts/keys/manage";
import { createMerchant } from "@/server/accounts/merchants/create";
import { createPayment } from "@/server/money/payments/create";
import type { App } from "@/server/platform/app";
import { loadTenant } from "@/server/platform/tenant";

export interface Demo {
  email: string;
  password: string;
  test_key: string;
  checkout_url: string;
}

const EMAIL = "demo@example.com";
const WEEK_IN_SECONDS = 7 * 24 * 60 * 60;

/** Gives a newcomer something to click. Only an embedded database that has no merchant yet gets one. */
export async function createDemoIfFirst(app: App): Promise<Demo | null> {
  if (app.settings.outside || !app.settings.modes.includes("test")) return null;
  if (await app.db.selectFrom("merchants").select("id").limit(1).executeTakeFirst()) return null;

  const password = randomText(16);
  const { auth } = createClient(app.auth.url, app.auth.publishableKey, {
    auth: { persistSession: false, autoRefreshToken: false },
  });
  const { data, error } = await auth.signUp({ email: EMAIL, password });
  if (!data.user) {
    app.log.warn({ err: error }, "the demo merchant was not created");
    return null;
  }
  const tenant = await loadTenant(app, {
    merchantId: await createMerchant(app, "Demo Tea House", data.user.id),
    mode: "test",
  });
  const { key } = await createKey(tenant, { name: "Demo key" });
  const payment = await createPayment(tenant, {
    amount: paisa(100_000),
    tax_amount: paisa(13_000),
    delivery_charge: paisa(10_000),
    description: "Ilam black tea, 500 g",
    reference: "order-1001",
    expires_in: WEEK_IN_SECONDS,
  });
  return { email: EMAIL, password, test_key: key, checkout_url: payment.checkout_url };
}
