// Each call and each reply is a JWS inside a JWE.

import { createPrivateKey, createPublicKey, randomUUID } from "node:crypto";
import { CompactEncrypt, compactDecrypt, compactVerify, SignJWT } from "jose";
import { SECOND } from "@/lib/dates";
import { unusable } from "@/server/providers/http";
import { asObject, type Json, parseJsonObject } from "@/server/providers/json";
import { type Connection, CredentialsRefused, ProviderUnreachable, type Reply } from "@/server/providers/provider";
import type { HblCredentials } from "./credentials";

type HblConnection = Connection<HblCredentials, "api">;

const KEY_IDS = { live: "19f84b5655f04e25a99b09f1ee2fac78", other: "7664a2ed0dee4879bdfca0e8ce1ac313" };
/** Most clients allow an hour, and one says that PACO takes no more than this. */
const TOKEN_LIFE_SECONDS = 300;

async function seal({ credentials, isLive, now }: HblConnection, request: object): Promise<string> {
  const { api_key, signing_key, paco_encryption_key, key_id = KEY_IDS[isLive ? "live" : "other"] } = credentials;
  const iat = Math.floor(now().getTime() / SECOND);
  const apiRequest = { requestMessageID: randomUUID(), requestDateTime: now().toISOString(), language: "en-US" };
  const claims = { request: { apiRequest, ...request }, iss: api_key, aud: "PacoAudience", CompanyApiKey: api_key };
  const signed = await new SignJWT({ ...claims, iat, nbf: iat, exp: iat + TOKEN_LIFE_SECONDS })
    .setProtectedHeader({ alg: "PS256", typ: "JWT" })
    .sign(createPrivateKey(signing_key));
  return new CompactEncrypt(Buffer.from(signed))
    .setProtectedHeader({ alg: "RSA-OAEP", enc: "A128CBC-HS256", kid: key_id, typ: "JWT" })
    .encrypt(createPublicKey(paco_encryption_key));
}

/** PACO's keys come in either case, even within one reply. */
function inLowerCase(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inLowerCase);
  const entries = Object.entries(asObject(value) ?? {}).map(([key, inner]) => [key.toLowerCase(), inLowerCase(inner)]);
  return asObject(value) ? Object.fromEntries(entries) : value;
}

/** A reply's own times are not checked: a clock that is a little off must not hide a payment. */
async function open({ api_key, decryption_key, paco_signing_key }: HblCredentials, reply: Reply): Promise<Json> {
  const sealed = reply.body.trim();
  if (!/^[\w-]+(\.[\w-]+){4}$/.test(sealed)) {
    // A call that it cannot open or does not trust is refused in plain text.
    if (reply.status !== 400 && reply.status !== 401) throw unusable(reply);
    throw new CredentialsRefused(
      "Himalayan Bank refused the call. Check the API key, your signing key, and PACO's encryption key and its ID.",
    );
  }
  const { plaintext } = await compactDecrypt(sealed, createPrivateKey(decryption_key), {
    keyManagementAlgorithms: ["RSA-OAEP"],
  }).catch(() => {
    throw new CredentialsRefused("Himalayan Bank's reply does not open with your decryption key.");
  });
  const { payload } = await compactVerify(plaintext, createPublicKey(paco_signing_key), {
    algorithms: ["PS256"],
  }).catch(() => {
    throw new CredentialsRefused("Himalayan Bank's reply is not signed with PACO's signing key, as you saved it.");
  });
  const claims = asObject(inLowerCase(parseJsonObject(Buffer.from(payload).toString())));
  if (claims?.iss !== "PacoIssuer" || ![claims.aud].flat().includes(api_key))
    throw new ProviderUnreachable("The reply is not from PACO to this merchant.");
  return asObject(claims.response);
}

/** Answers PACO's `response`, with every key in lower case. */
export async function send(connection: HblConnection, path: string, request: object): Promise<Json> {
  const { credentials, urls, call } = connection;
  const headers = {
    "Content-Type": "application/jose; charset=utf-8",
    Accept: "application/jose",
    CompanyApiKey: credentials.api_key,
  };
  const body = await seal(connection, request);
  return open(credentials, await call(`${urls.api}/api/1.0/${path}`, { method: "POST", headers, body }));
}
