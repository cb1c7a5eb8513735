import { AppError } from "@/lib/errors";
import { parse } from "@/lib/parse";
import { missingScope } from "@/lib/schemas/key";
import { admit, type Caller, findCaller } from "@/server/accounts/keys/authenticate";
import { checkSignature, isSigned } from "@/server/accounts/signing/request-signature";
import { type ApiAnswer, errorAnswer } from "@/server/platform/api/answer";
import {
  bodyOf,
  countingFailures,
  countRequest,
  type Exchange,
  type Reply,
  serveExchange,
  toResponse,
} from "@/server/platform/api/exchange";
import { runIdempotently } from "@/server/platform/api/idempotency";
import { parseJsonBody, parseQuery } from "@/server/platform/api/read-input";
import type { ApiRequest } from "@/server/platform/api/request";
import type { App } from "@/server/platform/app";
import type { SingleStatement } from "@/server/platform/db/single-statement";
import type { Tenant } from "@/server/platform/tenant";
import { API_BASE, findRoute } from "./routes";

async function authenticate(exchange: Exchange): Promise<Caller> {
  const { app, request } = exchange;
  const caller = await findCaller(app, request.headers.get("authorization"));
  const { tenant, key } = caller;
  exchange.owner = { merchantId: tenant.merchantId, mode: tenant.mode, keyId: key.id };
  await admit(caller);
  if (isSigned(request)) await checkSignature(tenant, request, await bodyOf(exchange));
  else if (key.requires_signature) {
    throw new AppError("signature_required", "This API key requires an RSA signature (RFC 9421) on every request.");
  }
  return caller;
}

async function dispatch({ tenant, scopes, key: apiKey }: Caller, exchange: Exchange): Promise<ApiAnswer> {
  const { request, url } = exchange;
  const { apiRoute, id } = findRoute(request.method, url.pathname);
  exchange.route = API_BASE + apiRoute.route.split(" ")[1];
  if (tenant.mode === "live" && apiRoute.inLive) throw apiRoute.inLive();
  const missing = missingScope(scopes, apiRoute.scope);
  if (missing) throw new AppError("insufficient_scope", `This needs the scope ${missing}, which you do not have.`);

  const sent = request.method === "GET" ? parseQuery(url.searchParams) : parseJsonBody(await bodyOf(exchange));
  const input = parse(apiRoute.input, sent);
  const answerWith = (output: unknown): ApiAnswer => ({ status: apiRoute.status ?? 200, body: JSON.stringify(output) });
  const run = async (within: Tenant, requestKey?: string): Promise<ApiAnswer> =>
    answerWith(await apiRoute.handle({ tenant: within, id, input, requestKey }));

  const key = request.headers.get("idempotency-key");
  if (key === null || request.method !== "POST") return run(tenant);
  // Else a short-lived API key could collect a lasting signing secret by repeating another key's request.
  const asker = apiRoute.scope === "signing_keys:write" ? [apiKey.id] : [];
  const identity = [apiRoute.route, id, input, ...asker];
  const asSingleStatement = async (): Promise<SingleStatement<ApiAnswer> | undefined> => {
    const work = await apiRoute.asSingleStatement?.(tenant, input);
    return work && { ...work, result: answerWith(work.result) };
  };
  return runIdempotently(
    tenant,
    { key, signal: request.signal, identity, callsOut: apiRoute.callsOut ?? false, asSingleStatement },
    run,
  );
}

/** Answers everything below `/api/v1`. */
export function answerApi(app: App, request: ApiRequest): Promise<Reply> {
  return serveExchange(app, request, {
    async answer(exchange) {
      const caller = await countingFailures(exchange, () => authenticate(exchange));
      const { merchantId, mode, rateLimit } = caller.tenant;
      await countRequest(exchange, `api:${merchantId}:${mode}`, rateLimit);
      return dispatch(caller, exchange);
    },
    refuse: (error, { requestId }) => errorAnswer(error, requestId),
  });
}

export function serveApi(app: App, request: Request): Promise<Response> {
  return answerApi(app, request).then(toResponse);
}
