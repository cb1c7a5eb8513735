// What every route shares: its ways to authenticate, its headers and its errors.
import { STATUS_CODES } from "node:http";
import { z } from "zod";
import type { ZodOpenApiComponentsObject, ZodOpenApiResponseObject } from "zod-openapi";
import { ERROR_STATUS } from "@/lib/errors";
import { apiScope } from "@/lib/schemas/key";

function header(id: string, schema: z.ZodType, description: string): z.ZodType {
  return schema.meta({ description, header: { id } });
}

export const ANSWER_HEADERS = z.object({
  "X-Request-Id": header("RequestId", z.string(), "Finds this request in the dashboard's log."),
  "X-RateLimit-Limit": header("RateLimit", z.int(), "Requests allowed in a minute."),
  "X-RateLimit-Remaining": header("RateLimitRemaining", z.int(), "Requests left in this minute."),
  "X-RateLimit-Reset": header("RateLimitReset", z.int(), "When the count starts again, in Unix seconds."),
});

export const POST_ANSWER_HEADERS = ANSWER_HEADERS.extend({
  "Idempotent-Replayed": header(
    "IdempotentReplayed",
    z.literal("true"),
    "Sent when this is the stored answer to an earlier request with the same `Idempotency-Key`.",
  ).optional(),
});

const retryAfter = header("RetryAfter", z.int(), "Seconds to wait before trying again.");

export const IDEMPOTENCY_HEADER = z.object({
  "Idempotency-Key": z
    .string()
    .min(1)
    .max(255)
    .optional()
    .meta({
      param: { id: "IdempotencyKey" },
      description:
        "Makes a POST safe to repeat for 24 hours. A repeat gets the first answer, and another request under the same key gets 409. A request that was refused or failed keeps nothing.",
    }),
});

const errorObject = z
  .object({
    error: z.object({
      code: z.enum(Object.keys(ERROR_STATUS)).meta({ id: "ErrorCode" }),
      message: z.string().describe("For a developer to read. Its wording may change, so act on `code`."),
      param: z.string().nullable().describe("The field at fault, as a dotted path."),
      request_id: z.string(),
    }),
  })
  .meta({ id: "Error" });

const MEANINGS: Record<number, string> = {
  400: "The input is not valid. `param` names the field.",
  401: "The key, token or signature is missing or refused.",
  403: "The key may not do this.",
  404: "There is no such object for this merchant in this mode.",
  405: "The path does not take this method.",
  408: "The body took too long to arrive. Nothing was done, so send it again.",
  409: "The object's state, or an earlier request, does not allow this.",
  413: "The body is larger than 64 KiB.",
  429: "A limit was reached. Wait as long as `Retry-After` says.",
  500: "A fault in Bhuktani. Try again with the same `Idempotency-Key`.",
  502: "The provider refused or could not be reached.",
  503: "The database is away. Wait as long as `Retry-After` says, and try again with the same `Idempotency-Key`.",
  504: "The provider did not answer in time. The payment may still go through.",
};

function errorResponse(status: number): ZodOpenApiResponseObject {
  return {
    description: MEANINGS[status] ?? STATUS_CODES[status] ?? "",
    "x-status": status,
    "x-codes": Object.entries(ERROR_STATUS).flatMap(([code, own]) => (own === status ? [code] : [])),
    headers: POST_ANSWER_HEADERS.extend({ "Retry-After": status === 429 ? retryAfter : retryAfter.optional() }),
    content: { "application/json": { schema: errorObject } },
  };
}

export function errorResponses(): Record<string, ZodOpenApiResponseObject> {
  const statuses = [...new Set(Object.values(ERROR_STATUS))];
  return Object.fromEntries(statuses.map((status) => [`Error${status}`, errorResponse(status)]));
}

export function securitySchemes(tokenUrl: string): ZodOpenApiComponentsObject["securitySchemes"] {
  return {
    apiKey: {
      type: "http",
      scheme: "bearer",
      "x-title": "API key",
      description:
        "Send `Authorization: Bearer sk_test_…` or `sk_live_…`. The key decides the merchant and the mode. Keep it on your server.",
    },
    oauth: {
      type: "oauth2",
      "x-title": "OAuth 2.0",
      description:
        "Trade a key's id and the key for a bearer token at `POST /oauth/token`. It lasts 15 minutes, and has the key's mode and scopes.",
      flows: {
        clientCredentials: {
          tokenUrl,
          scopes: Object.fromEntries(apiScope.options.map((scope) => [scope, scope.replace(/[_:]/g, " ")])),
        },
      },
    },
    signature: {
      type: "apiKey",
      in: "header",
      name: "Signature",
      "x-title": "Signed requests",
      description:
        "Beside the key or token, sign the method, the target URI and `Content-Digest` by RFC 9421, with `rsa-v1_5-sha256` and a signing key's id as `keyid`. A signature that is sent is always checked, and a key can be set to require one.",
    },
    client: {
      type: "http",
      scheme: "basic",
      "x-title": "OAuth client",
      description: "For `POST /oauth/token` alone: the key's id as the user name, and the key as the password.",
    },
  };
}
