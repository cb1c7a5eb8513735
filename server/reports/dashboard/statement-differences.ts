import { z } from "zod";
import { text } from "@/lib/schemas/fields";
import type { List, PageQuery } from "@/lib/schemas/list";
import { type ListedStatement, VERDICTS } from "@/lib/statements";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { tallyFindings } from "@/server/reports/statements/findings";
import { listStatements } from "@/server/reports/statements/queries";

export const differingQuery = z.object({ differs: text(64), from: z.iso.date(), to: z.iso.date() });

async function countOpen(tenant: Tenant, id: string): Promise<number> {
  const tally = await tallyFindings(tenant, id);
  return VERDICTS.reduce((sum, verdict) => sum + tally[verdict].open, 0);
}

export async function listWithDifferences(tenant: Tenant, page: PageQuery): Promise<List<ListedStatement>> {
  const { data, has_more } = await listStatements(tenant, page);
  const counted = await Array.fromAsync(data, async (statement) => ({
    ...statement,
    open: statement.stage === "done" ? await countOpen(tenant, statement.id) : null,
  }));
  return { data: counted, has_more };
}

/** The id of a provider's newest statement that touches these days and has a difference that nobody has explained. */
export async function findDiffering(
  tenant: Tenant,
  { differs: provider, from, to }: z.infer<typeof differingQuery>,
): Promise<string | null> {
  const statements = await selectOwn(tenant, "statements")
    .select("id")
    .where("provider", "=", provider)
    .where((where) =>
      where.or([where("first_day", "is", null), where("first_day", "<=", to).and("last_day", ">=", from)]),
    )
    .orderBy("seq", "desc")
    .execute();
  for (const { id } of statements) if ((await countOpen(tenant, id)) > 0) return id;
  return null;
}
