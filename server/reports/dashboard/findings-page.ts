import { sql } from "kysely";
import { z } from "zod";
import type { SearchParams } from "@/lib/feed";
import { type Finding, type Tally, type UploadedStatement, VERDICTS, type Verdict } from "@/lib/statements";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { listFindings, tallyFindings } from "@/server/reports/statements/findings";

const PAGE_SIZE = 50;

const tabQuery = z.object({
  show: z.enum(VERDICTS).optional().catch(undefined),
  page: z.coerce.number().int().min(1).catch(1),
});

interface FindingsPage {
  tally: Tally;
  verdict: Verdict;
  page: number;
  pageCount: number;
  findings: Finding[];
  /** The subjects of those that a person matched, by agreeing with a suggestion. */
  decided: Set<string>;
}

async function findDecided(tenant: Tenant, provider: string, findings: Finding[]): Promise<Set<string>> {
  const rows = await selectOwn(tenant, "statement_decisions")
    .select("subject")
    .where("provider", "=", provider)
    .where("subject", "=", sql<string>`any(${findings.map(({ subject }) => subject)})`)
    .where((where) => where.or([where("attempt_id", "is not", null), where("pooled_day", "is not", null)]))
    .execute();
  return new Set(rows.map(({ subject }) => subject));
}

/** One page of one of a statement's tabs. Unless told which, it is the first tab that needs a person. */
export async function readFindingsPage(
  tenant: Tenant,
  { id, provider }: UploadedStatement,
  params: SearchParams,
): Promise<FindingsPage> {
  const query = tabQuery.parse(params);
  const tally = await tallyFindings(tenant, id);
  const verdict = query.show ?? VERDICTS.find((one) => tally[one].open > 0) ?? "matched";
  const pageCount = Math.max(1, Math.ceil(tally[verdict].count / PAGE_SIZE));
  const page = Math.min(query.page, pageCount);
  const findings = await listFindings(tenant, id, { verdict, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE });
  return { tally, verdict, page, pageCount, findings, decided: await findDecided(tenant, provider, findings) };
}
