import { lookup } from "node:dns";
import { once } from "node:events";
import { Agent as HttpAgent, request as httpRequest, type IncomingMessage } from "node:http";
import { Agent as HttpsAgent, request as httpsRequest } from "node:https";
import type { LookupFunction } from "node:net";
import { excerpt } from "@/lib/text";
import { describeNetworkError } from "@/server/platform/http/network-error";
import { readStart } from "@/server/platform/http/read-start";
import { refuseAddress, refuseUrl } from "./address-guard";

const KEPT_RESPONSE_BYTES = 2048;
/** Shorter than the five seconds after which Apache and Node close an idle connection. */
const IDLE_MS = 4000;
/** A connection that was already closed fails within a round trip. A later failure is the receiver's, and is a try. */
const STALE_WITHIN_MS = 500;

export interface Post {
  url: string;
  headers: Record<string, string>;
  body: string;
}

export interface PostResult {
  response_status: number | null;
  response_body: string | null;
  error: string | null;
  duration_ms: number;
  retryAfter?: string;
}

function blocked(reason: string): Error {
  return new Error(`Blocked: ${reason}.`);
}

/** Hands the socket only addresses that passed, so that DNS cannot change its answer between check and use. */
export function guardLookup(resolve: typeof lookup, protocol: string, allowCidrs: string[]): LookupFunction {
  return (hostname, options, done) => {
    resolve(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const refusals = found.map(({ address }) => refuseAddress(address, protocol, allowCidrs));
      const allowed = found.filter((_, index) => refusals[index] === null);
      const [first] = allowed;
      if (!first) return done(blocked(refusals[0] ?? "the host has no address"), []);
      return options.all ? done(null, allowed) : done(null, first.address, first.family);
    });
  };
}

/**
 * Posts on a connection of its own unless given an agent, and follows no redirect. Node's own client, because undici and `fetch` take an
 * unasked "100 Continue" for a broken answer. The signal also ends a body that hangs.
 */
export async function send(
  { url, headers, body, method = "POST" }: Omit<Post, "body"> & { body: string | Buffer; method?: string },
  options: { signal: AbortSignal; lookup?: LookupFunction; agent?: HttpAgent },
): Promise<IncomingMessage> {
  const request = (new URL(url).protocol === "https:" ? httpsRequest : httpRequest)(url, {
    method,
    headers,
    ...options,
    agent: options.agent ?? false,
  });
  // An error after the answer's head reaches whoever reads its body.
  request.on("error", () => {}).end(body);
  const started = performance.now();
  try {
    const [response] = await once(request, "response", { signal: options.signal });
    return response;
  } catch (error) {
    // The other side may close a kept connection just as it is used.
    const wasClosed = error instanceof Error && "code" in error && /^(ECONNRESET|EPIPE)$/.test(String(error.code));
    if (!request.reusedSocket || !wasClosed || performance.now() - started > STALE_WITHIN_MS) throw error;
    return send({ url, headers, body, method }, { ...options, agent: undefined });
  }
}

const agents = new Map<string, HttpAgent>();

/** Spares a busy endpoint a handshake for each event. A connection serves only the ranges that it was checked against. */
function agentFor(protocol: string, allowCidrs: string[]): HttpAgent {
  const key = [protocol, ...allowCidrs].join(" ");
  const agent =
    agents.get(key) ?? new (protocol === "https:" ? HttpsAgent : HttpAgent)({ keepAlive: true, timeout: IDLE_MS });
  agents.set(key, agent);
  return agent;
}

/** Posts once to an endpoint that a merchant chose, and never throws. */
export async function post(outgoing: Post, allowCidrs: string[], timeoutMs: number): Promise<PostResult> {
  const started = performance.now();
  const target = new URL(outgoing.url);
  const signal = AbortSignal.timeout(timeoutMs);
  const result: PostResult = { response_status: null, response_body: null, error: null, duration_ms: 0 };
  try {
    const refusal = refuseUrl(target, allowCidrs);
    if (refusal) throw blocked(refusal);
    const response = await send(outgoing, {
      signal,
      lookup: guardLookup(lookup, target.protocol, allowCidrs),
      agent: agentFor(target.protocol, allowCidrs),
    });
    // The status decides. A body that then hangs or breaks does not undo it.
    result.response_status = response.statusCode ?? null;
    result.retryAfter = response.headers["retry-after"];
    const { bytes } = await readStart(response, KEPT_RESPONSE_BYTES);
    result.response_body = excerpt(bytes.toString("utf8"), KEPT_RESPONSE_BYTES);
  } catch (error) {
    result.error = excerpt(describeNetworkError(signal.reason ?? error, timeoutMs), KEPT_RESPONSE_BYTES);
  }
  return { ...result, duration_ms: Math.round(performance.now() - started) };
}
