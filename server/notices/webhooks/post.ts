import { lookup } from "node:dns";
import type { LookupFunction } from "node:net";
import { Client } from "undici";
import { excerpt } from "@/lib/text";
import { describeNetworkError } from "@/server/platform/http/network-error";
import { readStart } from "@/server/platform/http/read-start";
import { refuseAddress, refuseUrl } from "./address-guard";

const KEPT_RESPONSE_BYTES = 2048;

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

/** Posts once, follows no redirect, and never throws. */
export async function post({ url, headers, body }: Post, allowCidrs: string[], timeoutMs: number): Promise<PostResult> {
  const started = performance.now();
  const target = new URL(url);
  const client = new Client(target.origin, {
    connect: { lookup: guardLookup(lookup, target.protocol, allowCidrs), timeout: timeoutMs },
  });
  const result: PostResult = { response_status: null, response_body: null, error: null, duration_ms: 0 };
  try {
    const refusal = refuseUrl(target, allowCidrs);
    if (refusal) throw blocked(refusal);
    const signal = AbortSignal.timeout(timeoutMs);
    const response = await client.request({
      method: "POST",
      path: target.pathname + target.search,
      headers,
      body,
      signal,
    });
    // The status decides. A body that then hangs or breaks does not undo it.
    result.response_status = response.statusCode;
    const { bytes } = await readStart(response.body, KEPT_RESPONSE_BYTES);
    result.response_body = excerpt(bytes.toString("utf8"), KEPT_RESPONSE_BYTES);
  } catch (error) {
    result.error = excerpt(describeNetworkError(error, timeoutMs), KEPT_RESPONSE_BYTES);
  }
  await client.destroy();
  return { ...result, duration_ms: Math.round(performance.now() - started) };
}
