import { unescape as percentDecode } from "node:querystring";
import { z } from "zod";
import { after, MINUTE, SECOND } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import { randomText } from "@/lib/ids";
import { parse } from "@/lib/parse";
import { type ApiScope, apiScope, missingScope } from "@/lib/schemas/key";
import { admit, type Caller, findByKey, TOKEN_PREFIX } from "@/server/accounts/keys/authenticate";
import { checkSignature, isSigned } from "@/server/accounts/signing/request-signature";
import type { ApiAnswer } from "@/server/platform/api/answer";
import {
  bodyOf,
  countingFailures,
  countRequest,
  type Exchange,
  serveExchange,
  toResponse,
} from "@/server/platform/api/exchange";
import { parseJsonBody, parseQuery } from "@/server/platform/api/read-input";
import type { ApiRequest } from "@/server/platform/api/request";
import type { App } from "@/server/platform/app";
import { sha256 } from "@/server/platform/crypto/digest";
import { TOKEN_PATH } from "./metadata";
import { OAuthError, oauthRefusal } from "./refusal";

const TOKEN_LIFE = 15 * MINUTE;

// Not strict: OAuth has a server ignore the parameters that it does not know.
const tokenRequest = z.object({
  grant_type: z.string(),
  client_id: z.string().trim().optional(),
  client_secret: z.string().trim().optional(),
  scope: z.string().optional(),
});
type TokenRequest = z.infer<typeof tokenRequest>;

/** A form, as OAuth asks, or JSON, as people send after using the rest of the API. */
function readTokenRequest(body: Buffer): TokenRequest {
  const text = body.toString().trim();
  return parse(tokenRequest, text.startsWith("{") ? parseJsonBody(body) : parseQuery(new URLSearchParams(text)));
}

function clientOf({ headers }: ApiRequest, form: TokenRequest): { id?: string; secret?: string } {
  const basic = /^Basic\s+(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  if (!basic) return { id: form.client_id, secret: form.client_secret };
  if (form.client_secret) throw invalid("client_secret", "Send the secret as HTTP Basic or in the form, not both.");
  // OAuth form-encodes both halves, and strict clients encode even an underscore.
  const [id, secret] = Buffer.from(basic, "base64")
    .toString()
    .split(":")
    .map((half) => percentDecode(half));
  return { id, secret };
}

async function authenticateClient(exchange: Exchange): Promise<{ caller: Caller; form: TokenRequest }> {
  const { app, request } = exchange;
  if (request.method !== "POST") throw new AppError("method_not_allowed", "This route takes POST.");
  const body = await bodyOf(exchange);
  const form = readTokenRequest(body);
  const { id, secret } = clientOf(request, form);
  if (!id || !secret) {
    throw new AppError(
      "unauthorized",
      "Send the key's id as client_id and the key as client_secret, or both as HTTP Basic.",
    );
  }
  const caller = await findByKey(app, secret);
  const { tenant, key } = caller;
  exchange.owner = { merchantId: tenant.merchantId, mode: tenant.mode, keyId: key.id };
  if (key.id !== id) throw new AppError("unauthorized", "client_id is not the id of this key.");
  await admit(caller);
  // None is required here: the token takes on the key's rule, and is as useless alone as the key.
  if (isSigned(request)) await checkSignature(tenant, request, body);
  return { caller, form };
}

function askedScopes(held: string[] | null, scope: string | undefined): ApiScope[] | null {
  const names = [...new Set(scope?.split(/[\s,]+/).filter(Boolean))];
  if (names.length === 0) return null;
  const asked = z.array(apiScope).safeParse(names).data;
  if (!asked) throw new OAuthError("invalid_scope", `scope must be some of: ${apiScope.options.join(" ")}.`);
  const missing = asked.map((one) => missingScope(held, one)).find(Boolean);
  if (missing) throw new OAuthError("invalid_scope", `This key does not have the scope ${missing}.`);
  return asked;
}

async function grant(exchange: Exchange): Promise<ApiAnswer> {
  exchange.route = TOKEN_PATH;
  const { caller, form } = await countingFailures(exchange, () => authenticateClient(exchange));
  const { tenant, key } = caller;
  // Apart from the API's count, so that a client which takes a token for each call keeps its whole limit.
  await countRequest(exchange, `oauth:${tenant.merchantId}:${tenant.mode}`, tenant.rateLimit);
  if (form.grant_type !== "client_credentials")
    throw new OAuthError("unsupported_grant_type", "grant_type must be client_credentials.");
  const scopes = askedScopes(caller.scopes, form.scope);

  const now = tenant.app.clock.now();
  const lifeMs = Math.min(TOKEN_LIFE, (key.expires_at?.getTime() ?? Infinity) - now.getTime());
  const token = `${TOKEN_PREFIX}${tenant.mode}_${randomText(40)}`;
  await tenant.db
    .insertInto("private.access_tokens")
    .values({ hash: sha256(token), key_id: key.id, scopes, expires_at: after(now, lifeMs) })
    .execute();
  const body = JSON.stringify({
    access_token: token,
    token_type: "Bearer",
    expires_in: Math.floor(lifeMs / SECOND),
    scope: (scopes ?? caller.scopes ?? apiScope.options).join(" "),
  });
  return { status: 200, body, headers: { Pragma: "no-cache" } };
}

/** The client credentials grant of OAuth 2.0. */
export function serveToken(app: App, request: Request): Promise<Response> {
  return serveExchange(app, request, { answer: grant, refuse: (error) => oauthRefusal(error, request) }).then(
    toResponse,
  );
}
