// The JWT of a signed payment request.
import { createPublicKey } from "node:crypto";
import { decodeProtectedHeader, errors, jwtVerify } from "jose";
import { z } from "zod";
import { MINUTE, SECOND } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import { looksLikeId } from "@/lib/ids";
import { parse } from "@/lib/parse";
import { exactText } from "@/lib/schemas/fields";
import { hasExpired } from "@/lib/schemas/key";
import { paymentInput } from "@/lib/schemas/payment";
import { SECRETS_TABLE } from "@/server/accounts/signing/keys";
import { isMadeBy } from "@/server/accounts/signing/rsa";
import { parseJsonBody } from "@/server/platform/api/read-input";
import type { App } from "@/server/platform/app";
import { TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/platform/tenant";

/** Half of Node's limit on a request's headers, and about the longest URL that proxies allow. */
const MAX_TOKEN_LENGTH = 8192;
/** A shop that asks for the full 15 minutes is not refused because its clock is a little ahead. */
const MAX_LIFE = 15 * MINUTE + 30 * SECOND;

const claims = z.object({ jti: exactText(255).min(1), exp: z.number(), payment: paymentInput });
export type Claims = z.infer<typeof claims>;

export interface Signer {
  tenant: Tenant;
  key: { id: string; public_key: string | null; sealed: string | null; expires_at: Date | null };
}

function keyIdOf(token: string): unknown {
  try {
    return decodeProtectedHeader(token).kid;
  } catch {
    throw invalid("token", "token must be a whole JWT.");
  }
}

/** The signing key that a token names. Nothing about the token is proved yet. */
export async function findSigner(app: App, token: string): Promise<Signer> {
  if (token.length > MAX_TOKEN_LENGTH) throw invalid("token", `token must be at most ${MAX_TOKEN_LENGTH} characters.`);
  const id = keyIdOf(token);
  const key =
    typeof id === "string" &&
    looksLikeId(id) &&
    (await app.db
      .selectFrom("signing_keys")
      .innerJoin("merchants", "merchants.id", "signing_keys.merchant_id")
      .leftJoin(`${SECRETS_TABLE} as secrets`, "secrets.id", "signing_keys.id")
      .select(["signing_keys.id", "merchant_id", "mode", "public_key", "sealed", "expires_at", ...TENANT_COLUMNS])
      .where("signing_keys.id", "=", id)
      .executeTakeFirst());
  if (!key) throw new AppError("signature_wrong_key", "Wrong key: the token's kid is not the id of a signing key.");
  return { tenant: tenantOf(app, key, { kind: "api_key", name: key.id }), key };
}

function explain(error: unknown, { key }: Signer, token: string): unknown {
  if (error instanceof errors.JWTExpired) return new AppError("signature_expired", "The token has expired.");
  if (error instanceof errors.JOSEAlgNotAllowed) {
    return new AppError(
      "signature_wrong_algorithm",
      `Wrong algorithm: this key signs with ${key.public_key ? "RS256" : "HS256"}.`,
    );
  }
  if (error instanceof errors.JWSSignatureVerificationFailed) {
    if (key.public_key && isMadeBy(key.public_key, Buffer.from(token.split(".")[2] ?? "", "base64url"))) {
      return new AppError("signature_body_changed", "The token was changed after it was signed.");
    }
    return new AppError("signature_wrong_key", "Wrong key: the one in kid did not sign this token as it now reads.");
  }
  return error instanceof errors.JOSEError
    ? new AppError("signature_invalid", `The token is not valid: ${error.message}.`)
    : error;
}

async function checkSignature(signer: Signer, token: string, currentDate: Date): Promise<void> {
  const { id, public_key, sealed } = signer.key;
  const material = public_key
    ? createPublicKey(public_key)
    : Buffer.from(signer.tenant.app.vault.open({ table: SECRETS_TABLE, id }, sealed ?? ""));
  try {
    // The key decides the algorithm. If the token could, a public key would pass for an HMAC secret.
    await jwtVerify(token, material, { algorithms: [public_key ? "RS256" : "HS256"], currentDate });
  } catch (error) {
    throw explain(error, signer, token);
  }
}

export async function verifyToken(signer: Signer, token: string): Promise<Claims> {
  const now = signer.tenant.app.clock.now();
  if (hasExpired(signer.key, now))
    throw new AppError("signature_wrong_key", "Wrong key: this signing key has expired.");
  await checkSignature(signer, token, now);
  // Read as a request's body is, so that no number changes on the way.
  const verified = parse(claims, parseJsonBody(Buffer.from(token.split(".")[1] ?? "", "base64url")));
  if (verified.exp * SECOND - now.getTime() > MAX_LIFE) {
    throw new AppError("signature_expired", "exp must be at most 15 minutes ahead, in seconds since 1970.", {
      param: "exp",
    });
  }
  return verified;
}
