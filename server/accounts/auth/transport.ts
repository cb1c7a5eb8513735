// Every call to Supabase Auth passes through here.
import { isIP } from "node:net";
import { MINUTE, SECOND } from "@/lib/dates";
import type { App } from "@/server/platform/app";
import { countUse, tooMany } from "@/server/platform/http/rate-limit";

/** The codes of the refusals that are made here, in Auth's place. */
export const OVER_CLIENT_LIMIT = "bhuktani_over_client_limit";
export const UNREACHABLE = "bhuktani_unreachable";

const TIMEOUT = 10 * SECOND;

/**
 * A project has a bucket of 30 calls for each IP address, and sees only ours. One client gets less than a bucket, even
 * across the end of a window, and less than its default refill. Sign-ins and refreshes drain the same bucket.
 */
const CLIENT_LIMITS: Record<string, { max: number; windowMs: number }> = {
  "POST token": { max: 10, windowMs: MINUTE },
  "POST refresh": { max: 5, windowMs: MINUTE },
  "POST signup": { max: 12, windowMs: 5 * MINUTE },
  "POST recover": { max: 12, windowMs: 5 * MINUTE },
  "POST verify": { max: 12, windowMs: 5 * MINUTE },
  "PUT user": { max: 12, windowMs: 5 * MINUTE },
};
/** The embedded server has no bucket to protect. */
const EMBEDDED_MAX = 100;

/** As a 429, because the client library would repeat a refresh for 30 seconds after any 5xx or network error. */
function refusal(code: string, message: string): Response {
  return Response.json({ error_code: code, msg: message }, { status: 429 });
}

function nameOfCall(url: URL, method = "GET"): string {
  const isRefresh = url.searchParams.get("grant_type") === "refresh_token";
  return `${method} ${isRefresh ? "refresh" : url.pathname.split("/").at(-1)}`;
}

async function refuseOverLimit(app: App, call: string, client: string): Promise<Response | null> {
  const limit = CLIENT_LIMITS[call];
  if (!limit) return null;
  const max = app.settings.outside ? limit.max : EMBEDDED_MAX;
  const usage = await countUse({ app, db: app.db }, { ...limit, max, bucket: `auth ${call}:${client}` });
  return usage.exceeded ? refusal(OVER_CLIENT_LIMIT, tooMany("attempts", usage).message) : null;
}

/** A `fetch` for the calls that are made for one client, as `clientNetwork` names it. It never throws. */
export function authFetch(app: App, client: string): typeof fetch {
  return async (input, init) => {
    const call = nameOfCall(new URL(String(input)), init?.method);
    const headers = new Headers(init?.headers);
    const [ip = ""] = client.split("/");
    if (app.auth.secretKey && isIP(ip)) headers.set("Sb-Forwarded-For", ip);
    const send = (): Promise<Response> => fetch(input, { ...init, headers, signal: AbortSignal.timeout(TIMEOUT) });
    // Auth may have closed a kept connection while this process was busy. A read is safe to repeat.
    const resend = (error: unknown): Promise<Response> =>
      call.startsWith("GET ") && error instanceof TypeError ? send() : Promise.reject(error);
    try {
      const response = (await refuseOverLimit(app, call, client)) ?? (await send().catch(resend));
      // Read here, so that an answer which breaks off is an outage like any other.
      const body = await response.text();
      if (response.status < 500)
        return new Response(body || null, { status: response.status, headers: response.headers });
      app.log.error({ call, status: response.status }, "Supabase Auth failed");
    } catch (error) {
      app.log.error({ call, err: error }, "Supabase Auth could not be reached");
    }
    return refusal(UNREACHABLE, "Supabase Auth could not be reached.");
  };
}
