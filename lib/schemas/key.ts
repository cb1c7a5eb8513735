import { z } from "zod";
import { exactText, text, timestamp } from "./fields";

export const apiScope = z.enum([
  "payments:read",
  "payments:write",
  "refunds:read",
  "refunds:write",
  "payouts:read",
  "payouts:write",
  "payment_links:read",
  "payment_links:write",
  "customers:read",
  "customers:write",
  "invoices:read",
  "invoices:write",
  "subscriptions:read",
  "subscriptions:write",
  "webhooks:read",
  "webhooks:write",
  "signing_keys:read",
  "signing_keys:write",
  "events:read",
  "messages:read",
  "sandbox",
]);
export type ApiScope = z.infer<typeof apiScope>;

/** The first scope that `held` lacks in order to use `wanted`. Null holds them all, and writing includes reading. */
export function missingScope(held: string[] | null, wanted: ApiScope): ApiScope | undefined {
  // A signing key can create payments, so whoever makes one must be allowed that already.
  const needed: ApiScope[] = wanted === "signing_keys:write" ? [wanted, "payments:write"] : [wanted];
  return needed.find((scope) => held && !held.includes(scope) && !held.includes(scope.replace(":read", ":write")));
}

export const keyScopes = z
  .array(apiScope)
  .min(1)
  .refine(
    (scopes) => scopes.every((scope) => !missingScope(scopes, scope)),
    "must include payments:write beside signing_keys:write, because a signing key can create payments",
  );

/** What the dashboard shows of an API key. */
export interface ApiKey {
  id: string;
  name: string;
  last_four: string;
  scopes: string[] | null;
  requires_signature: boolean;
  /** Null for a key from before makers were recorded. */
  created_by: string | null;
  created_at: Date;
  last_used_at: Date | null;
  expires_at: Date | null;
  rolled_at: Date | null;
  revoked_at: Date | null;
}

export function hasExpired({ expires_at }: { expires_at: Date | string | null }, now: Date): boolean {
  return expires_at !== null && new Date(expires_at) <= now;
}

export const signingKeyInput = z.strictObject({
  name: text(100).optional(),
  public_key: exactText(16_384).optional().describe("An RSA public key as PEM. Leave it out to get an HS256 secret."),
});
export type SigningKeyInput = z.infer<typeof signingKeyInput>;

const signingKeyFields = {
  id: z.string(),
  name: z.string().nullable(),
  algorithm: z.enum(["RS256", "HS256"]),
  public_key: z.string().nullable(),
  is_test: z.boolean(),
  created_at: timestamp,
  expires_at: timestamp.nullable().describe("That of the API key that made it."),
};

export const signingKeyObject = z.object(signingKeyFields).meta({ id: "SigningKey" });
export type SigningKey = z.infer<typeof signingKeyObject>;

export const newSigningKeyObject = z
  .object({ ...signingKeyFields, secret: z.string().optional().describe("For HS256. It is not shown again.") })
  .meta({ id: "NewSigningKey" });
export type NewSigningKey = z.infer<typeof newSigningKeyObject>;

/** The dashboard also says who made each. */
export type AttributedSigningKey = SigningKey & { created_by: string };
