import type { Kysely } from "kysely";
import { after } from "@/lib/dates";
import { notFound } from "@/lib/errors";
import type { Scope } from "@/lib/mode";
import type { App } from "@/server/app";
import type { DB } from "@/server/db/generated";

/** One merchant in one mode. Every entry point yields one, and every domain function takes one. */
export interface Tenant extends Scope {
  app: App;
  /** The pool, or the transaction that the caller is in. */
  db: Kysely<DB>;
  /** How far this tenant's clock runs ahead of the real one. Always 0 in live mode. */
  clockOffsetMs: number;
  now(): Date;
}

export function tenantOf(app: App, { merchantId, mode }: Scope, testClockOffsetMs: number): Tenant {
  const clockOffsetMs = mode === "test" ? testClockOffsetMs : 0;
  return { app, db: app.db, merchantId, mode, clockOffsetMs, now: () => after(app.clock.now(), clockOffsetMs) };
}

export async function loadTenant(app: App, scope: Scope): Promise<Tenant> {
  const merchant = await app.db
    .selectFrom("merchants")
    .select("test_clock_offset_ms")
    .where("id", "=", scope.merchantId)
    .executeTakeFirstOrThrow(() => notFound("merchant"));
  return tenantOf(app, scope, merchant.test_clock_offset_ms);
}

/** Runs `work` in a transaction, joining the caller's if there is one. Make no network call inside. */
export function inTransaction<T>(tenant: Tenant, work: (tenant: Tenant) => Promise<T>): Promise<T> {
  if (tenant.db.isTransaction) return work(tenant);
  return tenant.db.transaction().execute((db) => work({ ...tenant, db }));
}
