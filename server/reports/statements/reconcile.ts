import { sql } from "kysely";
import type { Finding, StatementFile } from "@/lib/statements";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { listFindings, tallyFindings } from "./findings";
import { loadStatement } from "./rows";
import { runStep } from "./task";
import { uploadStatement } from "./upload";

export interface Reconciliation extends Record<"amount_differs" | "only_in_statement" | "only_in_ledger", Finding[]> {
  /** Lines of money received. */
  rows: number;
  matched: number;
}

async function readResult(tenant: Tenant, id: string, { lines }: StatementFile): Promise<Reconciliation> {
  return {
    rows: lines.length,
    matched: (await tallyFindings(tenant, id)).matched.count,
    amount_differs: await listFindings(tenant, id, { verdict: "amount_differs" }),
    only_in_statement: await listFindings(tenant, id, { verdict: "only_in_statement" }),
    only_in_ledger: await listFindings(tenant, id, { verdict: "only_in_ledger" }),
  };
}

/** Uploads a statement and works through it now, without waiting for a worker. */
export async function reconcile(tenant: Tenant, file: StatementFile): Promise<Reconciliation> {
  const id = await uploadStatement(tenant, file);
  while ((await loadStatement(tenant, id)).stage !== "done") await runStep(tenant, id);
  return readResult(tenant, id, file);
}

/** The same matching, in a transaction that is undone. It asks no provider, and records no fee. */
export function previewReconciliation(tenant: Tenant, file: StatementFile): Promise<Reconciliation> {
  return inTransaction(tenant, async (tx) => {
    await sql`savepoint preview`.execute(tx.db);
    const id = await uploadStatement(tx, file);
    await runStep(tx, id);
    const result = await readResult(tx, id, file);
    await sql`rollback to savepoint preview`.execute(tx.db);
    return result;
  });
}
