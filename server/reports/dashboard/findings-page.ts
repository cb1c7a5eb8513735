import { sql } from "kysely";
import { z } from "zod";
import type { SearchParams } from "@/lib/feed";
import { nameOrder, type OrderFacts } from "@/lib/order-names";
import { type ShownFinding, type Tally, type UploadedStatement, VERDICTS, type Verdict } from "@/lib/statements";
import { isAnyOf, selectOwn } from "@/server/platform/db/scoped";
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
  findings: ShownFinding[];
}

interface LineFacts extends Pick<OrderFacts, "customer_name" | "description" | "reference"> {
  subject: string;
  is_by_hand: boolean;
  is_unpaid: boolean;
  suggested_at: Date | null;
}

/** Money that a person had recorded before, and only then matched to a line, was not confirmed from that line. */
async function readLineFacts(
  { db, merchantId, mode }: Tenant,
  id: string,
  subjects: string[],
): Promise<Map<string, LineFacts>> {
  const { rows } = await sql<LineFacts>`
    select fingerprint as subject, coalesce(named.amount_received = 0, false) as is_unpaid,
      exists (select from ledger_entries charge
        where charge.payment_id = named.payment_id and charge.attempt_id = named.id and type = 'charge' and by_hand
          and named.amount_received > named.undone_amount
          and (charge.provider_reference = line.provider_reference or charge.created_at >= statement.created_at)) as is_by_hand,
      guess.created_at as suggested_at, payments.customer_name, payments.description, payments.reference
    from statements statement
    join statement_lines line on statement_id = statement.id
    left join attempts named on named.id = line.attempt_id
    left join attempts guess on guess.id = suggested_attempt_id
    left join payments on payments.id = guess.payment_id
    where statement.merchant_id = ${merchantId} and statement.mode = ${mode} and statement.id = ${id}
      and fingerprint = any(${subjects})`.execute(db);
  return new Map(rows.map((row) => [row.subject, row]));
}

async function findDecided(tenant: Tenant, provider: string, subjects: string[]): Promise<Set<string>> {
  const rows = await selectOwn(tenant, "statement_decisions")
    .select("subject")
    .where("provider", "=", provider)
    .where(isAnyOf("subject", subjects))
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
  const subjects = findings.map(({ subject }) => subject);
  const decided = await findDecided(tenant, provider, subjects);
  const lines = await readLineFacts(tenant, id, subjects);
  const shown = findings.map((finding): ShownFinding => {
    const line = lines.get(finding.subject);
    return {
      ...finding,
      isDecided: decided.has(finding.subject),
      isByHand: line?.is_by_hand ?? false,
      isUnpaid: line?.is_unpaid ?? false,
      suggestion: line?.suggested_at ? { name: nameOrder(line), time: line.suggested_at.toISOString() } : null,
    };
  });
  return { tally, verdict, page, pageCount, findings: shown };
}
