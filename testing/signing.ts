// What a merchant's server does to sign, with the libraries that the manual names.
import { createHash, generateKeyPairSync, randomUUID } from "node:crypto";
import { createSigner, httpbis } from "http-message-signatures";
import { SignJWT } from "jose";

export function rsaPair(modulusLength = 2048) {
  const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength });
  return { privateKey, publicKey, pem: publicKey.export({ type: "spki", format: "pem" }) };
}

export const digestOf = (body, bits = 256) => `sha-${bits}=:${createHash(`sha${bits}`).update(body).digest("base64")}:`;

/** Answers what `fetch` takes as its second argument. */
export async function signRequest(url, { bearer, privateKey, keyid, body, alg = "rsa-v1_5-sha256", ...rest }) {
  const {
    method = body ? "POST" : "GET",
    fields,
    digest = body && digestOf(body),
    headers: more,
    ...parameters
  } = rest;
  const paramValues = { nonce: randomUUID(), ...parameters };
  const { headers } = await httpbis.signMessage(
    {
      key: createSigner(privateKey, alg, keyid),
      fields: fields ?? ["@method", "@target-uri", ...(digest ? ["content-digest"] : [])],
      params: [...new Set(["keyid", "alg", "created", ...Object.keys(paramValues)])],
      paramValues,
    },
    {
      method,
      url,
      headers: { authorization: `Bearer ${bearer}`, ...(digest && { "content-digest": digest }), ...more },
    },
  );
  return { method, headers, body };
}

export function paymentToken({ id, algorithm }, material, now, claims = {}) {
  const exp = Math.floor(now.getTime() / 1000) + 600;
  return new SignJWT({ jti: randomUUID(), exp, payment: { amount: 11_300 }, ...claims })
    .setProtectedHeader({ alg: algorithm, kid: id })
    .sign(typeof material === "string" ? Buffer.from(material) : material);
}
