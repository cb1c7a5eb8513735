// HTTP message signatures (RFC 9421) on API requests.

import { hash, verify } from "node:crypto";
import { httpbis, type SignatureParameters } from "http-message-signatures";
import { after, MINUTE, SECOND } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { looksLikeId } from "@/lib/ids";
import { hasExpired } from "@/lib/schemas/key";
import type { ApiRequest } from "@/server/platform/api/request";
import { sha256 } from "@/server/platform/crypto/digest";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { isMadeBy } from "./rsa";
import { sentTarget } from "./sent-target";

const ALGORITHM = "rsa-v1_5-sha256";
const WINDOW = 5 * MINUTE;

interface Signature {
  /** The text that was signed, rebuilt from the request as it arrived. */
  base: string;
  bytes: Buffer;
  parameters: SignatureParameters;
}

const malformed = (message: string): AppError => new AppError("signature_invalid", message);

export function isSigned({ headers }: ApiRequest): boolean {
  return headers.has("signature") || headers.has("signature-input");
}

/** The library parses the headers and builds the base. Judging is left to us, to use our clock and name each cause. */
async function readSignature(request: ApiRequest, targetUri: string): Promise<Signature> {
  const found: Signature[] = [];
  const collect = async (base: Buffer, bytes: Buffer, parameters: SignatureParameters = {}): Promise<null> => {
    found.push({ base: base.toString(), bytes, parameters });
    return null;
  };
  await httpbis
    .verifyMessage(
      { keyLookup: async () => ({ verify: collect }), tolerance: Infinity },
      { method: request.method, url: targetUri, headers: Object.fromEntries(request.headers) },
    )
    .catch((error: Error) => {
      throw malformed(`Signature and Signature-Input do not follow RFC 9421: ${error.message}`);
    });
  const [signature] = found;
  if (!signature || found.length > 1) throw malformed("Send exactly one signature, in Signature and Signature-Input.");
  return signature;
}

async function publicKeyFor(tenant: Tenant, { keyid, alg = ALGORITHM }: SignatureParameters): Promise<string> {
  if (alg !== ALGORITHM) throw new AppError("signature_wrong_algorithm", `The signature's alg must be ${ALGORITHM}.`);
  const query = selectOwn(tenant, "signing_keys").select(["public_key", "expires_at"]);
  const key = keyid && looksLikeId(keyid) && (await query.where("id", "=", keyid).executeTakeFirst());
  if (!key) {
    throw new AppError("signature_wrong_key", `The signature's keyid must be one of your ${tenant.mode} signing keys.`);
  }
  if (hasExpired(key, tenant.app.clock.now()))
    throw new AppError("signature_wrong_key", "This signing key has expired.");
  if (!key.public_key) {
    throw new AppError("signature_wrong_algorithm", "This signing key is HS256. API requests need an RSA one.");
  }
  return key.public_key;
}

/** Answers when the signature stops being acceptable. */
function checkAge({ created, expires }: SignatureParameters, now: Date): Date {
  if (!(created instanceof Date) || Number.isNaN(created.getTime())) {
    throw malformed("The signature needs the parameter created, in seconds since 1970.");
  }
  const serverTime = `Our clock says ${Math.floor(now.getTime() / SECOND)}.`;
  if (Math.abs(now.getTime() - created.getTime()) > WINDOW) {
    throw new AppError("signature_expired", `The signature's created must be within 5 minutes of now. ${serverTime}`);
  }
  // Despite its type, the library leaves `expires` in seconds.
  if (typeof expires === "number" && expires * SECOND < now.getTime()) {
    throw new AppError("signature_expired", `The signature's expires has passed. ${serverTime}`);
  }
  return after(created, WINDOW);
}

function checkDigest(header: string, body: Buffer): void {
  const digests = [...header.matchAll(/(?:^|,)\s*sha-(256|512)=:([^:]*):/g)];
  if (digests.length === 0) throw malformed("Content-Digest must be sha-256=:BASE64: or sha-512=:BASE64:.");
  if (digests.some(([, bits, sent = ""]) => !hash(`sha${bits}`, body, "buffer").equals(Buffer.from(sent, "base64")))) {
    throw new AppError(
      "signature_body_changed",
      "The body changed after it was signed: it does not match Content-Digest.",
    );
  }
}

/** One row for each signature, so that of two processes that get the same request, one refuses it. */
async function spend({ db }: Tenant, { base }: Signature, expiresAt: Date): Promise<void> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("private.spent_signatures")
    .values({ hash: sha256(base), expires_at: expiresAt })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  if (numInsertedOrUpdatedRows === 0n) {
    throw new AppError(
      "signature_replayed",
      "This signature was already used. Sign each request afresh, with a new nonce.",
    );
  }
}

export async function checkSignature(tenant: Tenant, request: ApiRequest, body: Buffer): Promise<void> {
  const { settings, clock } = tenant.app;
  // The client signed our public URL. Behind a proxy, the request's own host and scheme are something else.
  const targetUri = settings.url + sentTarget(request);
  const signature = await readSignature(request, targetUri);
  const { base, bytes, parameters } = signature;

  const required = ["@method", "@target-uri", ...(body.length > 0 ? ["content-digest"] : [])];
  const uncovered = required.filter((name) => !`\n${base}`.includes(`\n"${name}": `));
  if (uncovered.length > 0) throw malformed(`The signature must also cover ${uncovered.join(" and ")}.`);

  const publicKey = await publicKeyFor(tenant, parameters);
  const expiresAt = checkAge(parameters, clock.now());
  if (!verify("sha256", Buffer.from(base), publicKey, bytes)) {
    throw isMadeBy(publicKey, bytes)
      ? malformed(
          `The signature is for another request, or a signed header changed. This one is ${request.method} ${targetUri}`,
        )
      : new AppError("signature_wrong_key", `The key in keyid did not make this ${ALGORITHM} signature.`);
  }
  const digest = request.headers.get("content-digest");
  if (digest !== null) checkDigest(digest, body);
  await spend(tenant, signature, expiresAt);
}
