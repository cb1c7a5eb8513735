import { sql } from "kysely";
import type { AttemptLogEntry } from "@/lib/schemas/payment";
import { excerpt } from "@/lib/text";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { owner, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { isNoAnswer } from "./ask-provider";

const MAX_DETAIL_LENGTH = 1000;
const MAX_WORD_LENGTH = 64;

/** A provider's status word or reference, made safe to store. */
export function storableWord(word: string | null): string | null {
  return word === null ? null : excerpt(word, MAX_WORD_LENGTH);
}

type NewEntry = Pick<AttemptLogEntry, "kind" | "source" | "outcome"> & { word?: string | null; detail?: string };

export async function logAttempt(
  tenant: Tenant,
  attemptId: string,
  { kind, source, outcome, word, detail }: NewEntry,
): Promise<void> {
  await tenant.db
    .insertInto("attempt_logs")
    .values({
      attempt_id: attemptId,
      ...owner(tenant),
      kind,
      source,
      outcome,
      provider_status: storableWord(word ?? null),
      detail: detail && excerpt(detail, MAX_DETAIL_LENGTH),
      created_at: tenant.now(),
    })
    .modifyEnd(DEFERRED)
    .execute();
}

const MAX_ENTRIES_SHOWN = 500;

/** The latest entries of a payment's attempts, oldest first. */
export async function readAttemptLog(tenant: Tenant, attemptIds: string[]): Promise<AttemptLogEntry[]> {
  if (attemptIds.length === 0) return [];
  const latest = await selectOwn(tenant, "attempt_logs")
    .select(["seq", "attempt_id", "kind", "source", "outcome", "provider_status", "detail", "created_at"])
    .where("attempt_id", "in", attemptIds)
    .orderBy("seq", "desc")
    .limit(MAX_ENTRIES_SHOWN)
    .execute();
  return latest.reverse();
}

/** Those of the attempts whose provider gave no clear answer when it was last asked. */
export async function findUnanswered({ db }: Tenant, attemptIds: string[]): Promise<string[]> {
  if (attemptIds.length === 0) return [];
  const { rows } = await sql<{ id: string; outcome: string }>`
    select id, outcome from unnest(${attemptIds}::text[]) id,
      lateral (select outcome from attempt_logs where attempt_id = id and kind = 'status' order by seq desc limit 1) latest`.execute(
    db,
  );
  return rows.filter((row) => isNoAnswer(row) || row.outcome === "unknown").map(({ id }) => id);
}
