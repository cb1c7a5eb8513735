import type { Kysely, Selectable } from "kysely";
import { after, DAY, MINUTE } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import type { App } from "@/server/platform/app";
import type { DB } from "@/server/platform/db/generated";
import { enforceLimit } from "@/server/platform/http/rate-limit";
import { auditAccount } from "./audit";
import { FACTORS, readCode, stepOf } from "./codes";
import { activeFactor, type SessionRef } from "./queries";

type Factor = Selectable<DB[typeof FACTORS]>;
export type SignedIn = SessionRef & { email: string };

/** This many wrong codes in a row start a wait of a minute, and each one more doubles it. */
const MAX_WRONG_CODES = 5;
const MAX_LOCK = DAY;
/** Apart from that wait, and for each session, so that someone who has the password cannot keep its owner out. */
const MAX_RECOVERY_TRIES = { max: 10, windowMs: 15 * MINUTE };

export const badCode = (complaint: string): AppError => invalid("one_time_password", `one_time_password ${complaint}.`);

function lockedOut(ms: number): AppError {
  const minutes = Math.ceil(ms / MINUTE);
  const wait = minutes > 120 ? `${Math.ceil(minutes / 60)} hours` : minutes > 1 ? `${minutes} minutes` : "a minute";
  return new AppError("rate_limited", `Too many wrong codes. Try again in ${wait}, or use a recovery code.`);
}

// These two answer their refusal and do not throw it, since the count of a wrong code has to be committed.
async function spendTotp(app: App, db: Kysely<DB>, factor: Factor, digits: string): Promise<AppError | null> {
  const now = app.clock.now();
  if (factor.locked_until && factor.locked_until > now) return lockedOut(factor.locked_until.getTime() - now.getTime());
  const update = db.updateTable(FACTORS).where("id", "=", factor.id);
  const step = stepOf(app.vault.open({ table: FACTORS, id: factor.id }, factor.sealed), digits, now);
  if (step === null) {
    const wrong_codes = factor.wrong_codes + 1;
    const lock = Math.min(MAX_LOCK, MINUTE * 2 ** (wrong_codes - MAX_WRONG_CODES));
    await update.set({ wrong_codes, locked_until: wrong_codes < MAX_WRONG_CODES ? null : after(now, lock) }).execute();
    return badCode("is wrong");
  }
  if (step <= factor.last_step) return badCode("was already used. Wait for the app to show the next one");
  await update.set({ last_step: step }).execute();
  return null;
}

async function spendRecoveryCode(
  app: App,
  db: Kysely<DB>,
  factor: Factor,
  hash: Buffer,
  email: string,
): Promise<AppError | null> {
  const { numDeletedRows } = await db
    .deleteFrom("private.recovery_codes")
    .where((where) => where.and({ factor_id: factor.id, hash }))
    .executeTakeFirst();
  if (!numDeletedRows) return badCode("is wrong, or was already used");
  await auditAccount({ app, db }, { id: factor.user_id, email }, "recovery_code_used");
  return null;
}

export async function markVerified(app: App, db: Kysely<DB>, factorId: string, sessionId: string): Promise<void> {
  await db
    .insertInto("private.verified_sessions")
    .values({ factor_id: factorId, session_id: sessionId, created_at: app.clock.now() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Uses up a code from the app, or a recovery code, and notes that this session gave it. */
export async function spendCode(app: App, user: SignedIn, typed: string | undefined): Promise<void> {
  if (!typed) throw badCode("is required");
  const code = readCode(typed);
  if (!code) throw badCode("must be the 6 digits in your app, or a recovery code");
  if (code.kind === "recovery") {
    await enforceLimit(
      { app, db: app.db },
      { bucket: `recovery:${user.sessionId}`, ...MAX_RECOVERY_TRIES },
      "attempts",
    );
  }
  const refusal = await app.db.transaction().execute(async (db) => {
    // Guesses that arrive together take turns, so each is counted and only one can use a code.
    const factor = await activeFactor(db, user.id).selectAll().forUpdate().executeTakeFirst();
    if (!factor) return new AppError("invalid_request", "Two-step sign-in is off for your account. Reload this page.");
    const refused =
      code.kind === "totp"
        ? await spendTotp(app, db, factor, code.digits)
        : await spendRecoveryCode(app, db, factor, code.hash, user.email);
    if (refused) return refused;
    await db.updateTable(FACTORS).set({ wrong_codes: 0, locked_until: null }).where("id", "=", factor.id).execute();
    await markVerified(app, db, factor.id, user.sessionId);
    return null;
  });
  if (refusal) throw refusal;
}
