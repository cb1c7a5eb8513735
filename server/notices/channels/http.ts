import type { LookupFunction } from "node:net";
import { send } from "@/server/notices/webhooks/post";
import { askedDelay } from "@/server/notices/webhooks/retry-schedule";
import { describeNetworkError } from "@/server/platform/http/network-error";
import { readStart } from "@/server/platform/http/read-start";
import type { Connection, Failure } from "./channel";

/** Room for a hundred of Telegram's updates. */
const MAX_REPLY_BYTES = 1024 * 1024;

export interface Call {
  url: string;
  method?: "GET";
  headers?: Record<string, string>;
  body?: string | Buffer;
  lookup?: LookupFunction;
}

export interface Reply {
  type: "reply";
  status: number;
  /** Null unless the body is JSON. */
  json: unknown;
  retryAfterMs: number;
}

/** Failures that come before a request can have left: of the name, the connection or its certificate. */
const BEFORE_SENDING =
  /^(ENOTFOUND|EAI_\w+|ECONNREFUSED|EHOSTUNREACH|ENETUNREACH|ERR_TLS_\w+|UNABLE_TO_\w+|\w*CERT\w*)$/;

function wasNeverSent(error: unknown): boolean {
  const { code = "", syscall } = error as NodeJS.ErrnoException;
  return error instanceof AggregateError || syscall === "connect" || BEFORE_SENDING.test(code);
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return null;
  }
}

export function formPost(url: string, fields: Record<string, string>): Call {
  const headers = { "Content-Type": "application/x-www-form-urlencoded" };
  return { url, headers, body: String(new URLSearchParams(fields)) };
}

/** One request, on a connection of its own. No failure names the URL, which may hold a token. */
export async function call(
  { app, signal }: Connection,
  { url, method, headers = {}, body = "", lookup }: Call,
): Promise<Reply | Failure> {
  try {
    const response = await send({ url, method, headers, body }, { signal, lookup });
    const { bytes } = await readStart(response, MAX_REPLY_BYTES);
    const retryAfterMs = askedDelay(response.headers["retry-after"], app.clock.now());
    return { type: "reply", status: response.statusCode ?? 0, json: parseJson(bytes), retryAfterMs };
  } catch (error) {
    const detail = describeNetworkError(signal.reason ?? error, app.timeouts.message);
    return { type: wasNeverSent(error) ? "unsent" : "unknown", detail };
  }
}

/** For a reply that is none of the protocol's. Only "too many requests" says that nothing was done. */
export function unreadable({ status, retryAfterMs }: Reply): Failure {
  const detail = `The answer, HTTP ${status}, could not be understood.`;
  return status === 429
    ? { type: "unsent", detail: "HTTP 429: too many requests.", retryAfterMs }
    : { type: "unknown", detail };
}
