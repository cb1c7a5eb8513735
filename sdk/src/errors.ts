import type { components, ErrorCode } from "./generated.js";

type Refusal = components["schemas"]["Error"]["error"];

/** Everything that the SDK throws. By itself, it means that the SDK was given something that it cannot use. */
export class BhuktaniError extends Error {
  override name = "BhuktaniError";
}

/** No answer came from Bhuktani. The request may still have been carried out: repeat it with `idempotencyKey`. */
export class ConnectionError extends BhuktaniError {
  override name = "ConnectionError";
  constructor(
    message: string,
    readonly idempotencyKey: string | undefined,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The webhook is not authentic, or is too old. Answer 400, and do not act on it. */
export class WebhookError extends BhuktaniError {
  override name = "WebhookError";
}

/** Bhuktani answered with an error. */
export class ApiError extends BhuktaniError {
  override name = "ApiError";
  readonly code: ErrorCode;
  /** The field at fault, as a dotted path. */
  readonly param: string | null;
  readonly requestId: string;
  constructor(
    readonly status: number,
    refusal: Refusal,
    readonly retryAfterSeconds: number | null,
  ) {
    super(refusal.message);
    this.code = refusal.code;
    this.param = refusal.param;
    this.requestId = refusal.request_id;
  }
}

export class InvalidRequestError extends ApiError {
  override name = "InvalidRequestError";
}
export class AuthenticationError extends ApiError {
  override name = "AuthenticationError";
}
export class PermissionError extends ApiError {
  override name = "PermissionError";
}
export class NotFoundError extends ApiError {
  override name = "NotFoundError";
}
export class ConflictError extends ApiError {
  override name = "ConflictError";
}
export class RateLimitError extends ApiError {
  override name = "RateLimitError";
}
export class ProviderError extends ApiError {
  override name = "ProviderError";
}
