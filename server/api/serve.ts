import { MINUTE } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { parse } from "@/lib/parse";
import type { App } from "@/server/app";
import { clientAddress } from "@/server/http/client-address";
import { countUse, tooMany, type Usage } from "@/server/http/rate-limit";
import { authenticate } from "@/server/keys/authenticate";
import type { Tenant } from "@/server/tenant";
import { type ApiAnswer, errorAnswer } from "./answer";
import { once } from "./idempotency";
import { parseJsonBody, parseQuery, readBody } from "./read-input";
import { findEndpoint } from "./routes";

const STRANGERS_REQUESTS_A_MINUTE = 300;

async function dispatch(tenant: Tenant, request: Request, requestId: string): Promise<ApiAnswer> {
  const url = new URL(request.url);
  const { endpoint, id } = findEndpoint(request.method, url.pathname);
  if (tenant.mode === "live" && endpoint.inLive) throw endpoint.inLive();
  const sent = request.method === "GET" ? parseQuery(url.searchParams) : parseJsonBody(await readBody(request));
  const input = parse(endpoint.input, sent);
  const run = async (within: Tenant): Promise<ApiAnswer> => ({
    status: endpoint.status ?? 200,
    body: JSON.stringify(await endpoint.handle({ tenant: within, id, input })),
  });

  const key = request.headers.get("idempotency-key");
  if (key === null || request.method !== "POST") return run(tenant);
  return once(
    tenant,
    { key, requestId, identity: [endpoint.route, id, input], callsOut: endpoint.callsOut ?? false },
    run,
  );
}

function usageHeaders({ max, remaining, resetsAt }: Usage): Record<string, string> {
  return {
    "X-RateLimit-Limit": String(max),
    "X-RateLimit-Remaining": String(remaining),
    "X-RateLimit-Reset": String(Math.ceil(resetsAt.getTime() / 1000)),
  };
}

/** Serves everything below `/api/v1`. */
export async function serveApi(app: App, request: Request): Promise<Response> {
  const requestId = newId("req");
  const headers = { "Content-Type": "application/json", "Cache-Control": "no-store", "X-Request-Id": requestId };
  const count = async (bucket: string, max: number): Promise<void> => {
    const usage = await countUse({ app, db: app.db }, { bucket, max, windowMs: MINUTE });
    Object.assign(headers, usageHeaders(usage));
    if (usage.exceeded) throw tooMany(`requests: the limit is ${max} a minute`, usage);
  };

  let answer: ApiAnswer;
  try {
    const tenant = await authenticate(app, request.headers.get("authorization")).catch(async (error: unknown) => {
      if (error instanceof AppError)
        await count(`api-stranger:${clientAddress(request.headers)}`, STRANGERS_REQUESTS_A_MINUTE);
      throw error;
    });
    await count(`api:${tenant.merchantId}:${tenant.mode}`, tenant.rateLimit);
    answer = await dispatch(tenant, request, requestId);
  } catch (err) {
    if (!(err instanceof AppError)) app.log.error({ err, request_id: requestId }, "API request failed");
    answer = errorAnswer(err, requestId);
  }
  return new Response(answer.body, { status: answer.status, headers: { ...headers, ...answer.headers } });
}
