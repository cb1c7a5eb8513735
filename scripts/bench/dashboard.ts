import { newId, randomText } from "@/lib/ids";
import { dashboardPath } from "@/lib/paths";
import { withSetupApp } from "@/scripts/harness/merchants";
import { createAuthClient } from "@/server/accounts/auth/client";
import { seedPayments } from "./seed";
import { type Installation, install, type Run } from "./trial";

/** A merchant with a history, as a signed-in member sees it. */
export interface Dashboard extends Installation {
  /** How long its history took to migrate from version 1. */
  upgradeSeconds: number;
  /** `path` is below the merchant's live dashboard. Throws unless the answer is 200. */
  get(path: string): Promise<Response>;
}

/** Signs a new viewer up, and answers their cookie. */
function addViewer({ stack, merchant }: Installation): Promise<string> {
  return withSetupApp(stack, async (app) => {
    const jar = new Map<string, string>();
    const auth = createAuthClient(app, {
      getAll: () => [...jar].map(([name, value]) => ({ name, value })),
      setAll(cookies) {
        for (const { name, value } of cookies) jar.set(name, value);
      },
    });
    const { data, error } = await auth.signUp({ email: "viewer@example.com", password: randomText(16) });
    if (!data.user) throw error;
    await app.db
      .insertInto("members")
      .values({ merchant_id: merchant.id, user_id: data.user.id, role: "viewer", created_at: app.clock.now() })
      .execute();
    return [...jar].map(([name, value]) => `${name}=${value}`).join("; ");
  });
}

export async function openDashboard(run: Run, payments: number): Promise<Dashboard> {
  const merchantId = newId("mer");
  let upgradeSeconds = 0;
  const installation = await install(run, {
    merchantId,
    async seed(urls) {
      upgradeSeconds = await seedPayments(urls, merchantId, payments);
    },
  });
  const { stack, merchant } = installation;
  const cookie = await addViewer(installation);
  const base = stack.url + dashboardPath({ merchantId: merchant.id, mode: "live" });
  return {
    ...installation,
    upgradeSeconds,
    async get(path) {
      const response = await fetch(base + path, { headers: { cookie }, redirect: "manual" });
      if (response.status !== 200) throw new Error(`The dashboard's ${path} answered ${response.status}.`);
      return response;
    },
  };
}
