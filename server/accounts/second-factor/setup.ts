import type { Kysely } from "kysely";
import { after, MINUTE } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import type { App } from "@/server/platform/app";
import type { DB } from "@/server/platform/db/generated";
import { auditAccount } from "./audit";
import { FACTORS, generateRecoveryCodes, hashRecoveryCode, newSecret, readCode, setupUri, stepOf } from "./codes";
import { activeFactor } from "./queries";
import { badCode, markVerified, type SignedIn } from "./verify";

/** Time to install an app. After it, a browser that was left open no longer shows the secret. */
const SETUP_LIFE = 30 * MINUTE;

function pendingFactor(app: App, db: Kysely<DB>, { id, sessionId }: SignedIn) {
  return db
    .selectFrom(FACTORS)
    .select(["id", "sealed"])
    .where((where) => where.and({ user_id: id, setup_session_id: sessionId }))
    .where("created_at", ">", after(app.clock.now(), -SETUP_LIFE));
}

export async function cancelSetup({ db }: App, userId: string): Promise<void> {
  await db.deleteFrom(FACTORS).where("user_id", "=", userId).where("setup_session_id", "is not", null).execute();
}

/** Makes a secret for the person's app. A factor that they already have stays in use until a code confirms this one. */
export async function startSetup(app: App, user: SignedIn): Promise<void> {
  const id = newId("fac");
  const sealed = app.vault.seal({ table: FACTORS, id }, newSecret());
  await cancelSetup(app, user.id);
  await app.db
    .insertInto(FACTORS)
    .values({ id, user_id: user.id, sealed, setup_session_id: user.sessionId, created_at: app.clock.now() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function findSetup(app: App, user: SignedIn): Promise<{ secret: string; uri: string } | null> {
  const factor = await pendingFactor(app, app.db, user).executeTakeFirst();
  if (!factor) return null;
  const secret = app.vault.open({ table: FACTORS, id: factor.id }, factor.sealed);
  return { secret, uri: setupUri(secret, `${user.email} at ${new URL(app.settings.url).hostname}`) };
}

async function issueRecoveryCodes(db: Kysely<DB>, factor_id: string): Promise<string[]> {
  const codes = generateRecoveryCodes();
  await db.deleteFrom("private.recovery_codes").where("factor_id", "=", factor_id).execute();
  await db
    .insertInto("private.recovery_codes")
    .values(codes.map((code) => ({ factor_id, hash: hashRecoveryCode(code) })))
    .execute();
  return codes;
}

/** Puts the new factor in use, and answers its recovery codes. The person's other sessions must now give a code. */
export function finishSetup(app: App, user: SignedIn, typed: string): Promise<string[]> {
  return app.db.transaction().execute(async (db) => {
    const { id, sealed } = await pendingFactor(app, db, user)
      .forUpdate()
      .executeTakeFirstOrThrow(
        () => new AppError("invalid_request", "This set-up has ended. Reload, and start again."),
      );
    const code = readCode(typed);
    if (code?.kind !== "totp") throw badCode("must be the 6 digits in your app");
    const step = stepOf(app.vault.open({ table: FACTORS, id }, sealed), code.digits, app.clock.now());
    if (step === null) throw badCode("is wrong. Check that your phone sets its time automatically");

    const old = await db.deleteFrom(FACTORS).where("user_id", "=", user.id).where("id", "<>", id).executeTakeFirst();
    await db.updateTable(FACTORS).set({ setup_session_id: null, last_step: step }).where("id", "=", id).execute();
    await markVerified(app, db, id, user.sessionId);
    await auditAccount({ app, db }, user, old.numDeletedRows ? "second_factor_replaced" : "second_factor_added");
    return issueRecoveryCodes(db, id);
  });
}

/** The old ones stop working. */
export function renewRecoveryCodes(app: App, user: SignedIn): Promise<string[]> {
  return app.db.transaction().execute(async (db) => {
    const { id } = await activeFactor(db, user.id)
      .select("id")
      .forUpdate()
      .executeTakeFirstOrThrow(() => new AppError("invalid_request", "Set up two-step sign-in first."));
    await auditAccount({ app, db }, user, "recovery_codes_renewed");
    return issueRecoveryCodes(db, id);
  });
}
