import { sql } from "kysely";
import { after, DAY } from "@/lib/dates";
import { may, ROLES } from "@/lib/roles";
import type { App } from "@/server/platform/app";
import { updateOwn } from "@/server/platform/db/scoped";
import { inTransaction, TENANT_COLUMNS, tenantOf } from "@/server/platform/tenant";
import { raise } from "./raise";

const DAYS_AHEAD = [30, 7, 1, 0];
const ROLES_WITHOUT_READ = ROLES.filter((role) => !may(role, "read"));

/** Warns of certificates that are running out. They follow the real clock, in test mode too. */
export async function warnOfExpiries(app: App): Promise<void> {
  const now = app.clock.now();
  const isOwed = sql<boolean>`exists (
    select from unnest(${DAYS_AHEAD}::int[]) days, lateral (select expires_at - days * interval '24 hours' as at) warning
    where warning.at <= ${now} and (warned_at is null or warned_at < warning.at))`;
  const due = await app.db
    .selectFrom("provider_credentials as credentials")
    .innerJoin("merchants", "merchants.id", "merchant_id")
    .select(["credentials.id", "merchant_id", "mode", "provider", "expires_at", ...TENANT_COLUMNS])
    .where("replaced_at", "is", null)
    .where("expires_at", "<=", after(now, Math.max(...DAYS_AHEAD) * DAY))
    .where(isOwed)
    // A warning waits for someone to hear it.
    .where(sql<boolean>`exists (select from alert_recipients recipient
      where recipient.merchant_id = credentials.merchant_id and 'attention' = any(topics) and confirmed_at is not null
        and not exists (select from members where (members.merchant_id, members.user_id) = (recipient.merchant_id, recipient.user_id)
          and role::text = any(${ROLES_WITHOUT_READ}::text[])))`)
    .execute();

  for (const { id, provider, expires_at, ...row } of due) {
    await inTransaction(tenantOf(app, row), async (tx) => {
      const isOurs = await updateOwn(tx, "provider_credentials", { id })
        .set({ warned_at: now })
        .where(isOwed)
        .returning("id")
        .executeTakeFirst();
      if (!isOurs || !expires_at) return;
      const alert = {
        type: "credentials_expiring",
        provider,
        expiresAt: expires_at.toISOString(),
        hasExpired: expires_at <= now,
      } as const;
      await raise(tx, () => [{ topics: ["attention"], alert }]);
    });
  }
}
