import type { Kysely, Selectable } from "kysely";
import { after } from "@/lib/dates";
import { AppError, notFound } from "@/lib/errors";
import type { Mode, Scope } from "@/lib/mode";
import type { ShopperMessage } from "@/lib/schemas/message";
import type { ActorKind, DB, Merchants } from "@/server/platform/db/generated";
import type { App } from "./app";
import { prepare } from "./db/prepared";

/** Who is acting, for the audit log. */
export interface Actor {
  kind: ActorKind;
  name: string;
}

const SYSTEM: Actor = { kind: "system", name: "Bhuktani" };
export const COMMAND_LINE: Actor = { kind: "cli", name: "Command line" };

/** One merchant in one mode. Every entry point yields one, and every domain function takes one. */
export interface Tenant extends Scope {
  app: App;
  /** The pool, or the transaction that the caller is in. */
  db: Kysely<DB>;
  actor: Actor;
  isSuspended: boolean;
  /** What shoppers are told about a payment that does not say. */
  shopperMessages: ShopperMessage[];
  /** API requests a minute. */
  rateLimit: number;
  /** How far this tenant's clock runs ahead of the real one. Always 0 in live mode. */
  clockOffsetMs: number;
  now(): Date;
}

/** What a query that joins `merchants` selects to make a tenant. */
export const TENANT_COLUMNS = [
  "test_clock_offset_ms",
  "suspended_at",
  "rate_limit_live",
  "rate_limit_test",
  "shopper_messages",
] as const;
export type TenantRow = Pick<Selectable<Merchants>, (typeof TENANT_COLUMNS)[number]> & {
  merchant_id: string;
  mode: Mode;
};

export function tenantOf(app: App, row: TenantRow, actor: Actor = SYSTEM): Tenant {
  const { mode } = row;
  const clockOffsetMs = mode === "test" ? row.test_clock_offset_ms : 0;
  return {
    app,
    db: app.db,
    merchantId: row.merchant_id,
    mode,
    actor,
    isSuspended: row.suspended_at !== null,
    shopperMessages: row.shopper_messages,
    rateLimit: row[`rate_limit_${mode}`] ?? app.settings.rateLimits[mode],
    clockOffsetMs,
    now: () => after(app.clock.now(), clockOffsetMs),
  };
}

const readMerchant = prepare((db, { id }: { id: string }) =>
  db.selectFrom("merchants").select(TENANT_COLUMNS).where("id", "=", id),
);

export async function loadTenant(app: App, { merchantId, mode }: Scope, actor: Actor = SYSTEM): Promise<Tenant> {
  const [merchant] = await readMerchant(app.db, { id: merchantId });
  if (!merchant) throw notFound("merchant");
  return tenantOf(app, { ...merchant, merchant_id: merchantId, mode }, actor);
}

/** Runs `work` in a transaction, joining the caller's if there is one. Make no network call inside. */
export function inTransaction<T>(tenant: Tenant, work: (tenant: Tenant) => Promise<T>): Promise<T> {
  if (tenant.db.isTransaction) return work(tenant);
  return tenant.db.transaction().execute((db) => work({ ...tenant, db }));
}

export function assertNotSuspended({ isSuspended }: Tenant): void {
  if (!isSuspended) return;
  throw new AppError(
    "merchant_suspended",
    "This merchant is suspended, and can start no payment. Contact whoever runs this gateway.",
  );
}
