import { z } from "zod";
import { pasted } from "./fields";
import { pageQuery } from "./list";

export const REQUEST_LOG_DAYS = 14;

export const requestLogQuery = pageQuery.extend({
  q: pasted(200).optional(),
  status: z
    .string()
    .regex(/^(succeeded|failed|[1-5](\d\d|xx))$/, "must be succeeded, failed, a class like 4xx or a code like 404")
    .optional(),
});
export type RequestLogQuery = z.infer<typeof requestLogQuery>;

export interface RequestSummary {
  id: string;
  method: string;
  path: string;
  status: number;
  error_code: string | null;
  duration_ms: number;
  created_at: string;
}

export interface LoggedRequest extends RequestSummary {
  key_id: string;
  client_address: string;
  user_agent: string | null;
  idempotency_key: string | null;
  request_body: string | null;
  response_body: string | null;
}
