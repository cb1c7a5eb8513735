import type { Kysely } from "kysely";
import type { App } from "@/server/platform/app";
import type { DB } from "@/server/platform/db/generated";
import type { Tenant } from "@/server/platform/tenant";
import { FACTORS } from "./codes";

/** A person, in one of their sessions. */
export interface SessionRef {
  id: string;
  sessionId: string;
}

export function activeFactor(db: Kysely<DB>, userId: string) {
  return db.selectFrom(`${FACTORS} as factor`).where("user_id", "=", userId).where("setup_session_id", "is", null);
}

export async function secondFactorStatus(
  { db }: App,
  { id, sessionId }: SessionRef,
): Promise<"none" | "given" | "not_given"> {
  const factor = await activeFactor(db, id)
    .leftJoin("private.verified_sessions", (join) =>
      join.onRef("factor_id", "=", "factor.id").on("session_id", "=", sessionId),
    )
    .select("session_id")
    .executeTakeFirst();
  if (!factor) return "none";
  return factor.session_id ? "given" : "not_given";
}

export async function countRecoveryCodes({ db }: App, userId: string): Promise<number> {
  const codes = activeFactor(db, userId).innerJoin("private.recovery_codes", "factor_id", "factor.id");
  return (await codes.select("factor_id").execute()).length;
}

/** The ids of the members who have a second factor. Members may not read that table, so pass `member.tenant`. */
export async function membersWithSecondFactor({ db, merchantId }: Tenant): Promise<string[]> {
  const rows = await db
    .selectFrom("members")
    .innerJoin(`${FACTORS} as factor`, "factor.user_id", "members.user_id")
    .select("members.user_id")
    .where("merchant_id", "=", merchantId)
    .where("setup_session_id", "is", null)
    .execute();
  return rows.map(({ user_id }) => user_id);
}
