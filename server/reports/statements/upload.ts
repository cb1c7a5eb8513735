import { sql } from "kysely";
import { inBatches } from "@/lib/batches";
import { AppError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { formatRupees } from "@/lib/money";
import type { ReceivedLine, StatementFile } from "@/lib/statements";
import { audit } from "@/server/platform/audit/record";
import { sha256 } from "@/server/platform/crypto/digest";
import { deleteOwn, owner } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { loadStatement, ROWS_PER_QUERY } from "./rows";
import { matchAgain } from "./task";

/** A fee in the ledger is there for good, so a column that only looks like fees must not get in. */
const MAX_FEE = { share: 0.1, orPaisa: 2000 };

function assertFeesPlausible(lines: ReceivedLine[]): void {
  const odd = lines.find(
    ({ fee, amount }) => fee && (fee > Math.max(MAX_FEE.share * amount, MAX_FEE.orPaisa) || fee >= amount),
  );
  if (!odd?.fee) return;
  const [fee, amount] = [formatRupees(odd.fee), formatRupees(odd.amount)];
  throw new AppError(
    "invalid_request",
    `Row ${odd.row} has a fee of ${fee} on ${amount}. Check which column is the fee.`,
  );
}

const digestOf = (value: unknown): string => sha256(JSON.stringify(value)).toString("base64url").slice(0, 24);

/** Two lines can be alike in all that they say, so each is also told by how many such came before it. */
function fingerprintsOf(lines: ReceivedLine[]): string[] {
  const seen = new Map<string, number>();
  return lines.map(({ providerReference, ourReference, description, amount, day, time }) => {
    const key = digestOf([providerReference ?? [ourReference, description, time], amount, day]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${key} ${seen.get(key)}`;
  });
}

async function insertLines(
  tx: Tenant,
  statementId: string,
  lines: ReceivedLine[],
  fingerprints: string[],
): Promise<void> {
  const rows = lines.map((line, index) => ({ ...line, fingerprint: fingerprints[index] }));
  for (const batch of inBatches(rows, ROWS_PER_QUERY)) {
    await sql`
      insert into statement_lines (statement_id, merchant_id, mode, row_number, fingerprint, provider_reference,
        our_reference, description, amount, fee, day, time)
      select ${statementId}, ${tx.merchantId}, ${tx.mode}, * from json_to_recordset(${JSON.stringify(batch)}::json) as line (
        "row" integer, fingerprint text, "providerReference" text, "ourReference" text, description text, amount bigint,
        fee bigint, day text, time timestamptz)`.execute(tx.db);
  }
}

/** Stores a file for a worker to match, and answers its id. The same lines again are the same statement, matched afresh. */
export function uploadStatement(
  tenant: Tenant,
  { provider, name, isBank, period, lines }: StatementFile,
): Promise<string> {
  assertFeesPlausible(lines);
  const fingerprints = fingerprintsOf(lines);
  const days = lines.flatMap(({ day }) => day ?? []).sort();
  const covers = { first_day: period?.from ?? days[0] ?? null, last_day: period?.to ?? days.at(-1) ?? null };
  const digest = digestOf([isBank, covers, lines.map((line) => ({ ...line, row: undefined }))]);
  return inTransaction(tenant, async (tx) => {
    const [fresh, now] = [newId("stmt"), tx.now()];
    const { id } = await tx.db
      .insertInto("statements")
      .values({
        id: fresh,
        ...owner(tx),
        provider,
        file_name: name,
        digest,
        is_bank: isBank,
        ...covers,
        line_count: lines.length,
        stage: "matching",
        check_count: 0,
        is_rematched: false,
        next_work_at: now,
        as_of: now,
        created_at: now,
      })
      .onConflict((conflict) =>
        conflict.columns(["merchant_id", "mode", "provider", "digest"]).doUpdateSet({ as_of: now }),
      )
      .returning("id")
      .executeTakeFirstOrThrow();
    if (id === fresh) await insertLines(tx, id, lines, fingerprints);
    await matchAgain(tx, id);
    await audit(tx, "statement.uploaded", `${provider}: ${name}`);
    return id;
  });
}

/** Fees and confirmations that came of it stay in the ledger. */
export function removeStatement(tenant: Tenant, id: string): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    const { provider, file_name } = await loadStatement(tx, id);
    await deleteOwn(tx, "statements", sql`id = ${id}`);
    await audit(tx, "statement.removed", `${provider}: ${file_name}`);
  });
}

/** Saved layouts stay. */
export async function clearStatements(tx: Tenant): Promise<void> {
  for (const table of ["statements", "statement_decisions"] as const) await deleteOwn(tx, table, sql`true`);
}
