import { setTimeout as delay } from "node:timers/promises";
import { type Insertable, sql } from "kysely";
import { after, DAY, MINUTE, SECOND } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import { sha256 } from "@/server/platform/crypto/digest";
import type { DB } from "@/server/platform/db/generated";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { prepare } from "@/server/platform/db/prepared";
import { owner } from "@/server/platform/db/scoped";
import type { SingleStatement } from "@/server/platform/db/single-statement";
import { isDatabaseUnavailable } from "@/server/platform/db/unavailable";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import type { ApiAnswer } from "./answer";

const TABLE = "private.idempotency_keys";
export const IDEMPOTENCY_KEY_TTL = DAY;
/** Longer than any request. Past it, the first one is taken for dead and a repeat runs in its place. */
const LEASE = MINUTE;
const MAX_KEY_LENGTH = 255;
/** A repeat looks for the first request's answer after this long, and then twice as long each time, up to a second. */
const FIRST_PAUSE_MS = 50;

export interface IdempotentRequest {
  key: string;
  /** The path and the parsed input: what must be the same in a repeat. */
  identity: unknown;
  callsOut: boolean;
  /** Aborts when the caller has gone. */
  signal: AbortSignal;
  /** The same work, where it is one statement. */
  asSingleStatement(): Promise<SingleStatement<ApiAnswer> | undefined>;
}

type Work = (tenant: Tenant, requestKey?: string) => Promise<ApiAnswer>;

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

const insertKey = prepare((db, row: Insertable<DB[typeof TABLE]>) => db.insertInto(TABLE).values(row));

/**
 * The usual case in one round trip: a new key, its work and its answer are one statement. A key that is taken makes
 * that fail whole. Then, as after a refusal, this answers null, and the longer way decides.
 */
async function inOneStatement(tenant: Tenant, claim: Claim, request: IdempotentRequest): Promise<ApiAnswer | null> {
  try {
    const work = await request.asSingleStatement();
    if (!work) return null;
    const row = { id: claim.id, ...owner(tenant), ...keyColumns(tenant, claim, seal(tenant, claim, work.result)) };
    await work.store(insertKey.bind(row));
    return work.result;
  } catch (error) {
    const isTaken = error instanceof Error && "constraint" in error && error.constraint === "idempotency_keys_pkey";
    if (isTaken || error instanceof AppError) return null;
    throw error;
  }
}

function isFree(tenant: Tenant) {
  return sql<boolean>`idempotency_keys.expires_at <= ${tenant.now()}
    or (idempotency_keys.sealed is null and idempotency_keys.leased_until <= ${tenant.app.clock.now()})`;
}

/** Says whether this request is the first. While another's transaction holds the key, the insert waits for it. */
async function tryClaim(tenant: Tenant, claim: Claim, fresh = keyColumns(tenant, claim, null)): Promise<boolean> {
  const result = await tenant.db
    .insertInto(TABLE)
    .values({ id: claim.id, ...owner(tenant), ...fresh })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(fresh).where(isFree(tenant)))
    .executeTakeFirst();
  return result.numInsertedOrUpdatedRows === 1n;
}

async function store(tenant: Tenant, claim: Claim, answer: ApiAnswer): Promise<ApiAnswer> {
  await tenant.db
    .updateTable(TABLE)
    .set({ sealed: seal(tenant, claim, answer) })
    .where("id", "=", claim.id)
    .modifyEnd(DEFERRED)
    .execute();
  return answer;
}

/** The key, the work and the answer commit together, so a crash or a refusal leaves none of them. */
function atomically(tenant: Tenant, claim: Claim, run: Work): Promise<ApiAnswer | null> {
  return inTransaction(tenant, async (tx) => ((await tryClaim(tx, claim)) ? store(tx, claim, await run(tx)) : null));
}

/** Frees the key of a request that made nothing. If the database is away, it goes on trying after the answer has gone. */
async function release(tenant: Tenant, id: string, lease: Date, triesLeft = LEASE / SECOND): Promise<void> {
  try {
    await tenant.db
      .deleteFrom(TABLE)
      .where((where) => where.and({ id, leased_until: lease }))
      .where("sealed", "is", null)
      .execute();
  } catch (err) {
    if (isDatabaseUnavailable(err) && triesLeft > 0)
      setTimeout(() => release(tenant, id, lease, triesLeft - 1), SECOND).unref();
    else tenant.app.log.warn({ err }, "an idempotency key stays taken until its lease ends");
  }
}

/** For work that uses the network, and so cannot hold a transaction. */
async function underLease(tenant: Tenant, claim: Claim, run: Work): Promise<ApiAnswer | null> {
  const fresh = keyColumns(tenant, claim, null);
  try {
    if (!(await tryClaim(tenant, claim, fresh))) return null;
    return await store(tenant, claim, await run(tenant, claim.id + claim.hash));
  } catch (error) {
    await release(tenant, claim.id, fresh.leased_until);
    throw error;
  }
}

/** One read: the first answer, or whether the first request is still running. */
async function lookUp(tenant: Tenant, { id, hash }: Claim): Promise<ApiAnswer | "running" | "free"> {
  const row = await tenant.db
    .selectFrom(TABLE)
    .select(["request_hash", "sealed"])
    .where("id", "=", id)
    .where(sql<boolean>`not (${isFree(tenant)})`)
    .executeTakeFirst();
  if (!row) return "free";
  if (row.request_hash !== hash)
    throw new AppError("idempotency_conflict", "This Idempotency-Key was used for a different request. Use a new key.");
  if (!row.sealed) return "running";
  const answer = JSON.parse(tenant.app.vault.open({ table: TABLE, id }, row.sealed)) as ApiAnswer;
  return { ...answer, headers: { "Idempotent-Replayed": "true" } };
}

/** Runs a request once for its key, and gives every repeat the first answer. One that is refused or fails keeps nothing. */
export async function runIdempotently(tenant: Tenant, request: IdempotentRequest, run: Work): Promise<ApiAnswer> {
  if (request.key === "" || request.key.length > MAX_KEY_LENGTH)
    throw invalid("Idempotency-Key", `Idempotency-Key must be 1 to ${MAX_KEY_LENGTH} characters.`);
  const claim: Claim = {
    id: sha256(`${tenant.merchantId} ${tenant.mode} ${request.key}`).toString("base64url"),
    hash: hashOfInput(request.identity),
  };
  const runAsFirst = (): Promise<ApiAnswer | null> => (request.callsOut ? underLease : atomically)(tenant, claim, run);
  const first = (await inOneStatement(tenant, claim, request)) ?? (await runAsFirst());
  if (first) return first;

  const signal = AbortSignal.any([request.signal, AbortSignal.timeout(tenant.app.timeouts.idempotencyWait)]);
  for (let pause = FIRST_PAUSE_MS; !signal.aborted; pause = Math.min(2 * pause, SECOND)) {
    const found = await lookUp(tenant, claim);
    const answer = found === "free" ? await runAsFirst() : found;
    if (answer && answer !== "running") return answer;
    await delay(pause, undefined, { signal }).catch(() => {});
  }
  throw new AppError("idempotency_in_progress", "The first request with this Idempotency-Key is still running.", {
    retryAfterSeconds: 1,
  });
}
