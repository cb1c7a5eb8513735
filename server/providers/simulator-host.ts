import { setTimeout as delay } from "node:timers/promises";
import { MINUTE } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { looksLikeId } from "@/lib/ids";
import { callbackPath, simulatorPath } from "@/lib/paths";
import { isStorable } from "@/lib/text";
import type { App } from "@/server/platform/app";
import { countUse } from "@/server/platform/http/rate-limit";
import { readStart } from "@/server/platform/http/read-start";
import { loadTenant, type Tenant } from "@/server/platform/tenant";
import { findProvider } from "./registry";
import type { SimulatorHost, SimulatorStore } from "./simulator";

/** A payment takes several posts to a simulator, so its limit is this many times the merchant's API limit, and never less than by default. */
const POSTS_PER_REQUEST = 5;
const MAX_BODY_BYTES = 16 * 1024;

function storeOf({ db, merchantId }: Tenant, provider: string): SimulatorStore {
  const insert = (key: string, value: unknown) =>
    db
      .insertInto("private.simulator_records")
      .values({ merchant_id: merchantId, provider, key, value: JSON.stringify(value) });
  return {
    async get<T>(key: string) {
      if (!isStorable(key)) return undefined;
      const row = await db
        .selectFrom("private.simulator_records")
        .select("value")
        .where((where) => where.and({ merchant_id: merchantId, provider, key }))
        .executeTakeFirst();
      return row?.value as T | undefined;
    },
    async list<T>(prefix: string) {
      const rows = await db
        .selectFrom("private.simulator_records")
        .select("value")
        .where((where) => where.and({ merchant_id: merchantId, provider }))
        .where("key", "^@", prefix)
        .execute();
      return rows.map(({ value }) => value as T);
    },
    async add(key, value) {
      const result = await insert(key, value)
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirst();
      return result.numInsertedOrUpdatedRows === 1n;
    },
    async put(key, value) {
      await insert(key, value)
        .onConflict((conflict) =>
          conflict.columns(["merchant_id", "provider", "key"]).doUpdateSet({ value: JSON.stringify(value) }),
        )
        .execute();
    },
  };
}

/** A merchant's own copy of a simulator, on that merchant's test clock. */
export function simulatorHost(tenant: Tenant, provider: string): SimulatorHost {
  return {
    store: storeOf(tenant, provider),
    now: tenant.now,
    baseUrl: tenant.app.settings.url + simulatorPath(provider, tenant.merchantId),
    hang: () => delay(tenant.app.timeouts.simulatedHang),
    registeredReturnUrl: tenant.app.settings.url + callbackPath(provider, tenant.merchantId),
  };
}

/** Serves `/simulator/{provider}/{merchant}/…`. */
export async function serveSimulator(app: App, request: Request): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  const [, , name = "", merchantId = "", ...rest] = pathname.split("/");
  const provider = findProvider(name);
  const missing = new Response("No such simulator.", { status: 404 });
  if (!provider || !looksLikeId(merchantId) || !app.settings.modes.includes("test")) return missing;
  const tenant = await loadTenant(app, { merchantId, mode: "test" }).catch((error: unknown) => {
    if (!(error instanceof AppError)) throw error;
  });
  if (!tenant) return missing;

  // Anyone may post here, and a post stores a row.
  const limit = {
    bucket: `simulator:${merchantId}`,
    max: POSTS_PER_REQUEST * Math.max(tenant.rateLimit, 1000),
    windowMs: MINUTE,
  };
  if (request.method === "POST" && (await countUse(tenant, limit)).exceeded)
    return new Response("Too many requests.", { status: 429 });

  const { bytes, isWhole } = await readStart(request.body, MAX_BODY_BYTES);
  if (!isWhole) return new Response("The request is too large.", { status: 413 });
  if (/%00|\\u0000|\0/.test(bytes.toString()))
    return new Response("The request holds a NUL character.", { status: 400 });
  const inner = new Request(`http://simulator/${rest.join("/")}${search}`, {
    method: request.method,
    headers: request.headers,
    body: request.method === "POST" ? new Uint8Array(bytes) : null,
  });
  return provider.simulator.fetch(inner, simulatorHost(tenant, name));
}
