// PACO's side of the envelope, in `node:crypto` alone, so that it shares nothing with the adapter's library.
import {
  constants,
  createCipheriv,
  createDecipheriv,
  createHmac,
  privateDecrypt,
  publicEncrypt,
  randomBytes,
  sign,
  verify,
} from "node:crypto";
import { fieldsOf } from "@/server/providers/simulator-request";

const PSS = { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 };
const OAEP = { padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: "sha1" };

const encode = (value: object): string => Buffer.from(JSON.stringify(value)).toString("base64url");
const decode = (part = ""): Buffer => Buffer.from(part, "base64url");

function tagOf(secret: Buffer, header: string, iv: Buffer, ciphertext: Buffer): Buffer {
  const bits = Buffer.alloc(8);
  bits.writeBigUInt64BE(BigInt(header.length * 8));
  const mac = createHmac("sha256", secret.subarray(0, 16)).update(header).update(iv).update(ciphertext).update(bits);
  return mac.digest().subarray(0, 16);
}

export function seal(claims: object, signingKey: string, encryptionKey: string): string {
  const unsigned = `${encode({ alg: "PS256", typ: "JWT" })}.${encode(claims)}`;
  const signed = `${unsigned}.${sign("sha256", Buffer.from(unsigned), { key: signingKey, ...PSS }).toString("base64url")}`;
  const [secret, iv, header] = [
    randomBytes(32),
    randomBytes(16),
    encode({ alg: "RSA-OAEP", enc: "A128CBC-HS256", typ: "JWT" }),
  ];
  const cipher = createCipheriv("aes-128-cbc", secret.subarray(16), iv);
  const ciphertext = Buffer.concat([cipher.update(signed), cipher.final()]);
  const parts = [
    publicEncrypt({ key: encryptionKey, ...OAEP }, secret),
    iv,
    ciphertext,
    tagOf(secret, header, iv, ciphertext),
  ];
  return [header, ...parts.map((part) => part.toString("base64url"))].join(".");
}

/** Null unless it opens, and its signature is right. */
export function unseal(
  sealed: string,
  decryptionKey: string,
  verifyingKey: string,
): { keyId: unknown; claims: Record<string, unknown> } | null {
  try {
    const [header = "", wrapped, iv, ciphertext, tag] = sealed.split(".");
    const secret = privateDecrypt({ key: decryptionKey, ...OAEP }, decode(wrapped));
    if (!tagOf(secret, header, decode(iv), decode(ciphertext)).equals(decode(tag))) return null;
    const decipher = createDecipheriv("aes-128-cbc", secret.subarray(16), decode(iv));
    const [head, body, signature] = String(
      Buffer.concat([decipher.update(decode(ciphertext)), decipher.final()]),
    ).split(".");
    if (!verify("sha256", Buffer.from(`${head}.${body}`), { key: verifyingKey, ...PSS }, decode(signature)))
      return null;
    return { keyId: fieldsOf(String(decode(header))).kid, claims: fieldsOf(String(decode(body))) };
  } catch {
    return null;
  }
}
