import { isUtf8 } from "node:buffer";
import type { Insertable, Kysely } from "kysely";
import type { Logger } from "pino";
import { MINUTE } from "@/lib/dates";
import type { Scope } from "@/lib/mode";
import { excerpt } from "@/lib/text";
import type { ApiAnswer } from "@/server/platform/api/answer";
import type { ApiRequest } from "@/server/platform/api/request";
import type { DB, RequestLogs } from "@/server/platform/db/generated";
import { clientIp } from "@/server/platform/http/client-ip";
import { redactBody, redactText, redactUrl } from "@/server/platform/telemetry/redact";

const FLUSH_AFTER_MS = 500;
const BATCH_SIZE = 200;
/** While the database is slow, entries past this many are dropped: memory is for payments. */
const MAX_UNWRITTEN = 2000;
const MAX_BODY_LENGTH = 8192;
const MAX_LINE_LENGTH = 500;
/** No merchant's limit holds back a 401 or a 429, so a flood of them could fill the table. */
const MAX_REJECTIONS_PER_MINUTE = 60;

interface AnsweredRequest {
  requestId: string;
  owner: Scope & { keyId: string };
  request: ApiRequest;
  url: URL;
  body: Buffer | undefined;
  answer: ApiAnswer;
  receivedAt: Date;
  durationMs: number;
}

export interface RequestLog {
  /** Only remembers it. It is cleaned and written with others, shortly after. */
  add(entry: AnsweredRequest): void;
  /** Resolves once all that was added has been written. */
  flush(): Promise<void>;
}

/** Secrets go before the text is cut, or half of one could pass for something else. */
function kept(text: string | null | undefined, redact: (text: string) => string, maxLength: number): string | null {
  if (!text) return null;
  const clean = redact(text);
  return excerpt(clean, maxLength) + (clean.length > maxLength ? "…" : "");
}

/** A header is read byte by byte, and most clients send text as UTF-8. */
function asUtf8(header: string | null): string | null {
  const bytes = Buffer.from(header ?? "", "latin1");
  return header && isUtf8(bytes) ? bytes.toString() : header;
}

function rowOf({ request, answer, owner, ...entry }: AnsweredRequest): Insertable<RequestLogs> {
  const isPlainRead = request.method === "GET" && answer.status < 400;
  return {
    id: entry.requestId,
    merchant_id: owner.merchantId,
    mode: owner.mode,
    key_id: owner.keyId,
    method: request.method,
    path: excerpt(redactUrl(entry.url), MAX_LINE_LENGTH),
    status: answer.status,
    error_code: answer.errorCode,
    duration_ms: entry.durationMs,
    client_address: excerpt(clientIp(request.headers), MAX_LINE_LENGTH),
    user_agent: kept(request.headers.get("user-agent"), redactText, MAX_LINE_LENGTH),
    idempotency_key: kept(asUtf8(request.headers.get("idempotency-key")), redactText, MAX_LINE_LENGTH),
    request_body: kept(entry.body?.toString(), redactBody, MAX_BODY_LENGTH),
    response_body: isPlainRead ? null : kept(answer.body, redactBody, MAX_BODY_LENGTH),
    created_at: entry.receivedAt,
  };
}

/** Says whether an entry is one too many of those that were turned away from its merchant this minute. */
function floodGuard(): (entry: AnsweredRequest) => boolean {
  const counts = new Map<string, number>();
  let since = 0;
  return ({ owner, answer, receivedAt }) => {
    if (answer.status !== 401 && answer.status !== 429) return false;
    if (receivedAt.getTime() - since >= MINUTE) {
      since = receivedAt.getTime();
      counts.clear();
    }
    const scope = `${owner.merchantId} ${owner.mode}`;
    const count = (counts.get(scope) ?? 0) + 1;
    counts.set(scope, count);
    return count > MAX_REJECTIONS_PER_MINUTE;
  };
}

export function openRequestLog(db: Kysely<DB>, log: Logger): RequestLog {
  const isFlood = floodGuard();
  const waiting: AnsweredRequest[] = [];
  let dropped = 0;
  let timer: NodeJS.Timeout | undefined;
  let writing = Promise.resolve();

  async function writeWaiting(): Promise<void> {
    for (let left = waiting.length; left > 0; left -= BATCH_SIZE) {
      const batch = waiting.splice(0, BATCH_SIZE);
      try {
        await db.insertInto("request_logs").values(batch.map(rowOf)).execute();
      } catch (err) {
        log.warn({ err, count: batch.length }, "could not write the request log");
      }
    }
    if (dropped > 0) log.warn({ count: dropped }, "the request log fell behind, and dropped entries");
    dropped = 0;
  }

  function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    // One after another, so that the log never holds more than one of the pool's connections.
    writing = writing.then(writeWaiting);
    return writing;
  }

  return {
    add(entry) {
      if (isFlood(entry)) return;
      if (waiting.length < MAX_UNWRITTEN) waiting.push(entry);
      else dropped++;
      timer ??= setTimeout(flush, FLUSH_AFTER_MS);
    },
    flush,
  };
}
