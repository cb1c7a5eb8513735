/** Every error code that the API can answer, with its HTTP status. */
export const ERROR_STATUS = {
  invalid_request: 400,
  invalid_json: 400,
  provider_not_available: 400,
  not_available_in_live: 400,
  amount_not_refundable: 400,
  unauthorized: 401,
  key_expired: 401,
  token_expired: 401,
  signature_required: 401,
  signature_invalid: 401,
  signature_expired: 401,
  signature_wrong_key: 401,
  signature_wrong_algorithm: 401,
  signature_replayed: 401,
  signature_body_changed: 401,
  forbidden: 403,
  insufficient_scope: 403,
  merchant_suspended: 403,
  not_found: 404,
  account_not_found: 404,
  method_not_allowed: 405,
  request_timeout: 408,
  idempotency_conflict: 409,
  idempotency_in_progress: 409,
  payment_not_payable: 409,
  payment_not_cancelable: 409,
  payment_not_refundable: 409,
  payment_not_acceptable: 409,
  payment_not_resolvable: 409,
  payment_not_fulfillable: 409,
  refund_not_open: 409,
  payment_not_undoable: 409,
  reference_taken: 409,
  customer_not_archivable: 409,
  customer_unreachable: 409,
  invoice_not_draft: 409,
  invoice_not_open: 409,
  subscription_canceled: 409,
  endpoint_disabled: 409,
  body_too_large: 413,
  rate_limited: 429,
  internal_error: 500,
  provider_error: 502,
  service_unavailable: 503,
  provider_timeout: 504,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

interface ErrorDetails {
  /** The field at fault, as a dotted path. */
  param?: string;
  /** What is wrong with further fields, by name. A form marks them too, and the API leaves them out. */
  others?: Record<string, string>;
  retryAfterSeconds?: number;
}

const IS_APP_ERROR = Symbol.for("bhuktani.AppError");

/** A refusal whose message is meant for the person or program that asked. */
export class AppError extends Error {
  readonly [IS_APP_ERROR] = true;

  /** Next bundles its own copy of this class, and runs tasks and subscribers that throw the other. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and must match only its own instances.
    return this === AppError ? IS_APP_ERROR in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
  }

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

export function notFound(noun: string): AppError {
  return new AppError("not_found", `No such ${noun}.`);
}

export function invalid(param: string, message: string): AppError {
  return new AppError("invalid_request", message, { param });
}
