import * as errors from "./errors.js";

export interface RequestOptions {
  /** For a POST. One is made for each call unless given; give your own to make a repeated call safe too. */
  idempotencyKey?: string;
  signal?: AbortSignal;
}

export interface Connection {
  apiKey: string;
  maxRetries: number;
  timeoutMs: number;
  fetch: typeof fetch;
  wait(ms: number, signal?: AbortSignal): Promise<void>;
  sign?(request: Outgoing): Promise<Record<string, string>>;
}

export interface Outgoing {
  method: string;
  url: string;
  body?: string;
}

type Outcome = { answer: unknown } | { error: errors.BhuktaniError; isRetryable: boolean; retryAfter: number | null };

const FIRST_BACKOFF_MS = 500;
const LONGEST_BACKOFF_MS = 8000;
/** A limit for the hour or the day is the caller's to wait for. */
const LONGEST_RETRY_AFTER_SECONDS = 60;

const ERROR_CLASSES: Record<number, typeof errors.ApiError> = {
  400: errors.InvalidRequestError,
  401: errors.AuthenticationError,
  403: errors.PermissionError,
  404: errors.NotFoundError,
  409: errors.ConflictError,
  413: errors.InvalidRequestError,
  429: errors.RateLimitError,
  502: errors.ProviderError,
  504: errors.ProviderError,
};

/** Bhuktani sends seconds. A proxy in front of it may send a date. */
function readRetryAfter(headers: Headers): number | null {
  const value = headers.get("retry-after") ?? "";
  const seconds = /^\d+$/.test(value) ? Number(value) : Math.ceil((Date.parse(value) - Date.now()) / 1000);
  return Number.isNaN(seconds) ? null : Math.max(seconds, 0);
}

function readAnswer({ ok, status, headers }: Response, text: string, url: string, key: string | undefined): Outcome {
  const retryAfter = readRetryAfter(headers);
  const isRetryable = status === 408 || status === 429 || status >= 500;
  let answer: { error?: ConstructorParameters<typeof errors.ApiError>[1] } | null;
  try {
    answer = JSON.parse(text);
  } catch {
    answer = null;
  }
  if (ok && answer) return { answer };
  if (!answer?.error?.request_id) {
    const error = new errors.ConnectionError(`${url} answered ${status}, and not as Bhuktani does.`, key);
    return { error, isRetryable, retryAfter };
  }
  const error = new (ERROR_CLASSES[status] ?? errors.ApiError)(status, answer.error, retryAfter);
  // After a provider's timeout the money may be on its way, and another try could take it twice.
  if (error.code === "provider_timeout") return { error, isRetryable: false, retryAfter };
  return { error, isRetryable: isRetryable || error.code === "idempotency_in_progress", retryAfter };
}

async function tryOnce(connection: Connection, request: Outgoing, options: RequestOptions): Promise<Outcome> {
  const { fetch, apiKey, timeoutMs, sign } = connection;
  const { method, url, body } = request;
  const { idempotencyKey, signal } = options;
  const headers = new Headers({
    authorization: `Bearer ${apiKey}`,
    ...(body !== undefined && { "content-type": "application/json" }),
    ...(idempotencyKey !== undefined && { "idempotency-key": idempotencyKey }),
    // Signed afresh for each try, because a signature counts once.
    ...(await sign?.(request)),
  });
  try {
    const stop = AbortSignal.any([AbortSignal.timeout(timeoutMs), ...(signal ? [signal] : [])]);
    const response = await fetch(url, { method, headers, body, redirect: "manual", cache: "no-store", signal: stop });
    return readAnswer(response, await response.text(), url, idempotencyKey);
  } catch (cause) {
    signal?.throwIfAborted();
    const error = new errors.ConnectionError(`No answer came from ${url}.`, idempotencyKey, { cause });
    return { error, isRetryable: true, retryAfter: null };
  }
}

/** Sends a request until it has a final answer. Every try of a POST has one idempotency key, so it takes effect once. */
export async function send(connection: Connection, request: Outgoing, options: RequestOptions = {}): Promise<unknown> {
  const idempotencyKey = request.method === "POST" ? (options.idempotencyKey ?? crypto.randomUUID()) : undefined;
  if (/[^ -~]/.test(idempotencyKey ?? "")) {
    throw new errors.BhuktaniError("idempotencyKey travels in a header, so it must be ASCII. Use encodeURIComponent.");
  }
  for (let retries = 0; ; retries++) {
    const outcome = await tryOnce(connection, request, { ...options, idempotencyKey });
    if ("answer" in outcome) return outcome.answer;
    const { error, isRetryable, retryAfter } = outcome;
    if (!isRetryable || retries >= connection.maxRetries || (retryAfter ?? 0) > LONGEST_RETRY_AFTER_SECONDS)
      throw error;
    const backoff = Math.min(FIRST_BACKOFF_MS * 2 ** retries, LONGEST_BACKOFF_MS) * (0.5 + Math.random() / 2);
    await connection.wait(retryAfter === null ? backoff : retryAfter * 1000, options.signal);
  }
}
