import { type SelectQueryBuilder, sql } from "kysely";
import { notFound } from "@/lib/errors";
import type { List, PageQuery } from "@/lib/schemas/list";
import type { UploadedStatement } from "@/lib/statements";
import type { DB } from "@/server/platform/db/generated";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { StatementRow } from "./rows";

type Counted = StatementRow & { unchecked: number };

function withUnchecked(tenant: Tenant, key?: { id: string }): SelectQueryBuilder<DB, "statements", Counted> {
  const unchecked = sql<number>`(select count(*) from statement_lines where statement_id = statements.id and needs_check)`;
  return selectOwn(tenant, "statements", key).selectAll().select(unchecked.as("unchecked"));
}

function present({ first_day: from, last_day: to, check_count: total, ...row }: Counted): UploadedStatement {
  return {
    id: row.id,
    provider: row.provider,
    fileName: row.file_name,
    isBank: row.is_bank,
    period: from && to ? { from, to } : null,
    rows: row.line_count,
    stage: row.stage,
    progress: { done: Math.max(0, total - row.unchecked), total },
    created_at: row.created_at.toISOString(),
  };
}

export async function getStatement(tenant: Tenant, id: string): Promise<UploadedStatement> {
  return present(await withUnchecked(tenant, { id }).executeTakeFirstOrThrow(() => notFound("statement")));
}

export async function listStatements(tenant: Tenant, page: PageQuery): Promise<List<UploadedStatement>> {
  const { data, has_more } = await paginate(tenant, "statements", withUnchecked(tenant), page);
  return { data: data.map(present), has_more };
}
