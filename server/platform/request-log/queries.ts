import { type SqlBool, sql } from "kysely";
import { notFound } from "@/lib/errors";
import type { List } from "@/lib/schemas/list";
import type { LoggedRequest, RequestLogQuery, RequestSummary } from "@/lib/schemas/request-log";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

const SUMMARY = ["id", "method", "path", "status", "error_code", "duration_ms", "created_at"] as const;

function statusRange(filter: string): [number, number] {
  if (filter === "succeeded") return [100, 399];
  if (filter === "failed") return [400, 599];
  return [Number(filter.replace("xx", "00")), Number(filter.replace("xx", "99"))];
}

export async function listRequests(tenant: Tenant, filter: RequestLogQuery): Promise<List<RequestSummary>> {
  let query = selectOwn(tenant, "request_logs").select(SUMMARY);
  // People paste the id with whatever stood round it in an error or a header.
  const id = filter.q?.match(/req_[A-Za-z0-9]{24}/)?.[0];
  if (id) query = query.where("id", "=", id);
  else if (filter.q) query = query.where(sql<SqlBool>`strpos(id || ' ' || method || ' ' || path, ${filter.q}) > 0`);
  if (filter.status) {
    const [lowest, highest] = statusRange(filter.status);
    query = query.where((where) => where.between("status", lowest, highest));
  }
  const { data, has_more } = await paginate(tenant, "request_logs", query, filter);
  return { data: data.map((row) => ({ ...row, created_at: row.created_at.toISOString() })), has_more };
}

export async function getRequest(tenant: Tenant, id: string): Promise<LoggedRequest> {
  const row = await selectOwn(tenant, "request_logs", { id })
    .select([...SUMMARY, "key_id", "client_address", "user_agent", "idempotency_key", "request_body", "response_body"])
    .executeTakeFirstOrThrow(() => notFound("request"));
  return { ...row, created_at: row.created_at.toISOString() };
}
