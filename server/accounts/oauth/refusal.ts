import { AppError, ERROR_STATUS } from "@/lib/errors";
import type { ApiAnswer } from "@/server/platform/api/answer";

const BY_STATUS: Record<number, string> = { 401: "invalid_client", 429: "rate_limited", 500: "server_error" };

/** A refusal that OAuth has a word for and the API has not. */
export class OAuthError extends AppError {
  constructor(
    readonly oauthCode: "invalid_scope" | "unsupported_grant_type",
    message: string,
  ) {
    super("invalid_request", message);
  }
}

/** An error in the shape that OAuth clients read (RFC 6749, section 5.2), which is not the API's. */
export function oauthRefusal(thrown: unknown, request: Request): ApiAnswer {
  const error =
    thrown instanceof AppError ? thrown : new AppError("internal_error", "Something went wrong on our side.");
  const status = ERROR_STATUS[error.code];
  const code = error instanceof OAuthError ? error.oauthCode : (BY_STATUS[status] ?? "invalid_request");
  const headers: Record<string, string> = {};
  if (error.details.retryAfterSeconds) headers["Retry-After"] = String(error.details.retryAfterSeconds);
  // Clients that see a challenge do not read the body, so only those that tried a header get one.
  if (code === "invalid_client" && request.headers.has("authorization")) {
    headers["WWW-Authenticate"] = 'Basic realm="Bhuktani", error="invalid_client"';
  }
  return {
    status,
    body: JSON.stringify({ error: code, error_description: error.message }),
    headers,
    errorCode: code,
  };
}
