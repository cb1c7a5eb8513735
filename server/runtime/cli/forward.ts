import { createHmac } from "node:crypto";
import { SECOND } from "@/lib/dates";
import type { Event } from "@/lib/schemas/event";
import { send } from "@/server/notices/webhooks/post";
import { askedDelay, retryDelay } from "@/server/notices/webhooks/retry-schedule";
import { signedHeaders } from "@/server/notices/webhooks/secrets";
import { describeNetworkError } from "@/server/platform/http/network-error";
import type { Surroundings } from "./event-stream";

const TIMEOUT = 15 * SECOND;

interface Outcome {
  status: number | null;
  error: string | null;
}

export interface Forwarded extends Outcome {
  event: Event;
  retryInMs: number | null;
}

export interface Forwarder extends Surroundings {
  target: URL;
  secret: string;
  report(result: Forwarded): void;
}

/** The same for one key on any machine, so it can stay in a `.env` file. The key cannot be worked out from it. */
export function listenSecret(apiKey: string): string {
  return `whsec_${createHmac("sha256", apiKey).update("bhuktani listen").digest("base64")}`;
}

function isRefused(error: unknown): boolean {
  return error instanceof Error && (("code" in error && error.code === "ECONNREFUSED") || isRefused(error.cause));
}

/** A development server is often down for a while, so waiting for it to listen does not count as a try. */
async function post(
  { target, secret, wait, note }: Forwarder,
  event: Event,
): Promise<Outcome & { retryAfter?: string }> {
  const body = JSON.stringify(event);
  for (let refusals = 0; ; refusals++) {
    try {
      const headers = signedHeaders(event.id, body, [secret], new Date());
      const signal = AbortSignal.timeout(TIMEOUT);
      const response = await send({ url: target.href, headers, body }, { signal });
      response.destroy();
      return { status: response.statusCode ?? null, error: null, retryAfter: response.headers["retry-after"] };
    } catch (error) {
      if (!isRefused(error)) return { status: null, error: describeNetworkError(error, TIMEOUT) };
      if (refusals === 0) note(`Nothing is listening at ${target.origin}. Events wait until something is.`);
      await wait(SECOND);
    }
  }
}

/** Resolves after one try. Retries follow test mode's schedule, beside later events and not ahead of them. */
export async function forward(forwarder: Forwarder, event: Event, retries = 0): Promise<void> {
  const { status, error, retryAfter } = await post(forwarder, event);
  const isTaken = status !== null && status >= 200 && status < 300;
  const delay = isTaken ? null : retryDelay("test", retries, Math.random());
  const retryInMs = delay && Math.max(delay, askedDelay(retryAfter, new Date()));
  forwarder.report({ event, status, error, retryInMs });
  if (retryInMs !== null) void forwarder.wait(retryInMs).then(() => forward(forwarder, event, retries + 1));
}
