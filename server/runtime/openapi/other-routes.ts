// Two routes follow other standards than the API's conventions, so they have no declaration to be read from.
import { z } from "zod";
import type { ZodOpenApiPathsObject, ZodOpenApiResponseObject } from "zod-openapi";

const tokenRequest = z.object({
  grant_type: z.literal("client_credentials"),
  client_id: z.string().optional().describe("The key's id, unless it is sent by Basic authentication."),
  client_secret: z.string().optional().describe("The key, unless it is sent by Basic authentication."),
  scope: z.string().optional().describe("Some of the key's scopes, with spaces between. All of them unless given."),
});

const token = z
  .object({
    access_token: z.string(),
    token_type: z.literal("Bearer"),
    expires_in: z.int().meta({ description: "Seconds.", example: 900 }),
    scope: z.string().meta({ example: "payments:read payments:write" }),
  })
  .meta({ id: "AccessToken" });

const oauthError = z.object({ error: z.string(), error_description: z.string() }).meta({ id: "OAuthError" });

function oauthRefusal(description: string): ZodOpenApiResponseObject {
  return { description, content: { "application/json": { schema: oauthError } } };
}

export function describeOtherRoutes(publicUrl: string): ZodOpenApiPathsObject {
  return {
    "/oauth/token": {
      post: {
        operationId: "oauth.token",
        tags: ["OAuth"],
        summary: "Get an access token",
        description: "The client credentials grant of RFC 6749, with errors in that standard's form.",
        security: [{ client: [] }, {}],
        requestBody: { required: true, content: { "application/x-www-form-urlencoded": { schema: tokenRequest } } },
        responses: {
          200: { description: "A token for 15 minutes.", content: { "application/json": { schema: token } } },
          400: oauthRefusal("The grant type, the scope or the form is not valid."),
          401: oauthRefusal("The key or its id is refused."),
          429: oauthRefusal("A limit was reached."),
        },
      },
    },
    "/pay/request": {
      get: {
        operationId: "pay.request",
        tags: ["Signed payment requests"],
        summary: "Open a signed payment request",
        description:
          "Send the shopper's browser here to make a payment with no call from your server. One `jti` is one payment, however often it is opened.",
        servers: [{ url: publicUrl }],
        security: [],
        requestParams: {
          query: z.object({
            token: z.string().meta({
              example: "JWT",
              description:
                "A JWT signed with RS256 or HS256, as its signing key dictates, whose `kid` is that key's id. Claims: `jti`, `exp` at most 15 minutes ahead, and `payment`, the body of `POST /payments`.",
            }),
          }),
        },
        responses: {
          303: { description: "To the payment's checkout.", headers: z.object({ Location: z.string() }) },
          "4XX": { description: "A page that says why the request was refused.", content: { "text/html": {} } },
        },
      },
    },
  };
}
