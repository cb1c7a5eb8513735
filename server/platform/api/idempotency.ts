import { setTimeout as delay } from "node:timers/promises";
import { type QueryCreator, sql } from "kysely";
import { after, DAY, MINUTE } from "@/lib/dates";
import { AppError, ERROR_STATUS, invalid } from "@/lib/errors";
import { sha256 } from "@/server/platform/crypto/digest";
import type { DB } from "@/server/platform/db/generated";
import { owner } from "@/server/platform/db/scoped";
import type { SingleStatement } from "@/server/platform/db/single-statement";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { type ApiAnswer, errorAnswer } from "./answer";

const TABLE = "private.idempotency_keys";
export const IDEMPOTENCY_KEY_TTL = DAY;
/** Longer than any request. Past it, the first one is taken for dead and a repeat runs in its place. */
const LEASE = MINUTE;
const MAX_KEY_LENGTH = 255;
/** How a repeat waits for a first request that is out calling a provider. */
const WAIT = { everyMs: 50, times: 200 };

export interface IdempotentRequest {
  key: string;
  requestId: string;
  /** The path and the parsed input: what must be the same in a repeat. */
  identity: unknown;
  callsOut: boolean;
  /** The same work, where it is one statement. */
  asSingleStatement(): Promise<SingleStatement<ApiAnswer> | undefined>;
}

interface Claim {
  id: string;
  hash: string;
}

function sortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same for two inputs that differ only in the order of their fields. */
export function hashOfInput(input: unknown): string {
  return sha256(JSON.stringify(input, sortedKeys)).toString("base64url");
}

function keyColumns(tenant: Tenant, { hash }: Claim, sealed: string | null) {
  return {
    request_hash: hash,
    sealed,
    leased_until: after(tenant.app.clock.now(), LEASE),
    expires_at: after(tenant.now(), IDEMPOTENCY_KEY_TTL),
  };
}

function seal({ app }: Tenant, { id }: Claim, answer: ApiAnswer): string {
  return app.vault.seal({ table: TABLE, id }, JSON.stringify(answer));
}

/**
 * The usual case in one round trip: a new key, its work and its answer are one statement. A key that is taken makes
 * that fail whole. Then, as after a refusal, this answers null, and the longer way decides.
 */
async function inOneStatement(
  tenant: Tenant,
  claim: Claim,
  asSingleStatement: IdempotentRequest["asSingleStatement"],
): Promise<ApiAnswer | null> {
  try {
    const work = await asSingleStatement();
    if (!work) return null;
    const row = { id: claim.id, ...owner(tenant), ...keyColumns(tenant, claim, seal(tenant, claim, work.result)) };
    await work.store(tenant.db.with("claim", (db) => db.insertInto(TABLE).values(row)) as unknown as QueryCreator<DB>);
    return work.result;
  } catch (error) {
    const isTaken = error instanceof Error && "constraint" in error && error.constraint === "idempotency_keys_pkey";
    if (isTaken || error instanceof AppError) return null;
    throw error;
  }
}

/** Says whether this request is the first. While another's transaction holds the key, the insert waits for it. */
async function tryClaim(tenant: Tenant, claim: Claim): Promise<boolean> {
  const now = tenant.app.clock.now();
  const fresh = keyColumns(tenant, claim, null);
  const isFree = sql<boolean>`idempotency_keys.expires_at <= ${tenant.now()}
    or (idempotency_keys.sealed is null and idempotency_keys.leased_until <= ${now})`;
  const result = await tenant.db
    .insertInto(TABLE)
    .values({ id: claim.id, ...owner(tenant), ...fresh })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(fresh).where(isFree))
    .executeTakeFirst();
  return result.numInsertedOrUpdatedRows === 1n;
}

async function store(tenant: Tenant, claim: Claim, answer: ApiAnswer): Promise<ApiAnswer> {
  await tenant.db
    .updateTable(TABLE)
    .set({ sealed: seal(tenant, claim, answer) })
    .where("id", "=", claim.id)
    .execute();
  return answer;
}

async function storedAnswer({ app, db }: Tenant, { id, hash }: Claim): Promise<ApiAnswer | null> {
  const row = await db.selectFrom(TABLE).select(["request_hash", "sealed"]).where("id", "=", id).executeTakeFirst();
  if (row && row.request_hash !== hash) {
    throw new AppError("idempotency_conflict", "This Idempotency-Key was used for a different request. Use a new key.");
  }
  if (!row?.sealed) return null;
  const answer = JSON.parse(app.vault.open({ table: TABLE, id }, row.sealed)) as ApiAnswer;
  return { ...answer, headers: { "Idempotent-Replayed": "true" } };
}

/** A refusal is the request's answer. A 5xx or a 429 is only the state of the moment, and is not kept. */
function isFinal(error: unknown): error is AppError {
  return error instanceof AppError && ERROR_STATUS[error.code] < 429;
}

/** Runs a request once for its key, and gives every repeat the first answer. */
export async function runIdempotently(
  tenant: Tenant,
  request: IdempotentRequest,
  run: (tenant: Tenant, requestKey?: string) => Promise<ApiAnswer>,
): Promise<ApiAnswer> {
  if (request.key === "" || request.key.length > MAX_KEY_LENGTH) {
    throw invalid("Idempotency-Key", `Idempotency-Key must be 1 to ${MAX_KEY_LENGTH} characters.`);
  }
  const claim: Claim = {
    id: sha256(`${tenant.merchantId} ${tenant.mode} ${request.key}`).toString("base64url"),
    hash: hashOfInput(request.identity),
  };

  const first = await inOneStatement(tenant, claim, request.asSingleStatement);
  if (first) return first;

  // The key, the work and the answer commit together, so a crash leaves all three or none.
  const atomically = async (): Promise<ApiAnswer | null> => {
    try {
      return await inTransaction(tenant, async (tx) =>
        (await tryClaim(tx, claim)) ? store(tx, claim, await run(tx)) : null,
      );
    } catch (error) {
      if (!isFinal(error)) throw error;
      return (await tryClaim(tenant, claim)) ? store(tenant, claim, errorAnswer(error, request.requestId)) : null;
    }
  };
  const underLease = async (): Promise<ApiAnswer | null> => {
    if (!(await tryClaim(tenant, claim))) return null;
    try {
      return await store(tenant, claim, await run(tenant, claim.id + claim.hash));
    } catch (error) {
      if (isFinal(error)) return store(tenant, claim, errorAnswer(error, request.requestId));
      await tenant.db.deleteFrom(TABLE).where("id", "=", claim.id).execute();
      throw error;
    }
  };

  for (let waits = 0; waits < WAIT.times; waits++) {
    const answer = (await (request.callsOut ? underLease() : atomically())) ?? (await storedAnswer(tenant, claim));
    if (answer) return answer;
    await delay(WAIT.everyMs);
  }
  throw new AppError("idempotency_in_progress", "The first request with this Idempotency-Key is still running.", {
    retryAfterSeconds: 1,
  });
}
