import { AppError, ERROR_STATUS } from "@/lib/errors";
import { isDatabaseUnavailable } from "@/server/platform/db/unavailable";

export interface ApiAnswer {
  status: number;
  /** JSON. */
  body: string;
  /** HTML for a person, sent in place of `body`, which the request log still keeps. */
  page?: string;
  headers?: Record<string, string>;
  /** For the logs. */
  errorCode?: string;
}

function asAppError(error: unknown): AppError {
  if (error instanceof AppError) return error;
  const advice = "It is safe to try again with the same Idempotency-Key.";
  return isDatabaseUnavailable(error)
    ? new AppError("service_unavailable", `The database is not answering. ${advice}`, { retryAfterSeconds: 2 })
    : new AppError("internal_error", `Something went wrong on our side. ${advice}`);
}

/** The one place where an error becomes an answer. Only an `AppError` may say what went wrong. */
export function errorAnswer(error: unknown, requestId: string): ApiAnswer {
  const { code, message, details } = asAppError(error);
  const headers: Record<string, string> = {};
  if (details.retryAfterSeconds) headers["Retry-After"] = String(details.retryAfterSeconds);
  if (ERROR_STATUS[code] === 401) headers["WWW-Authenticate"] = "Bearer";
  return {
    status: ERROR_STATUS[code],
    body: JSON.stringify({ error: { code, message, param: details.param ?? null, request_id: requestId } }),
    headers,
    errorCode: code,
  };
}
