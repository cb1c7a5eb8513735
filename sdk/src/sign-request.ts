import { readPrivateKey } from "./private-key.js";
import type { Outgoing } from "./send.js";

export interface RsaKey {
  /** The signing key's id. */
  id: string;
  /** In PEM. */
  privateKey: string;
}

function base64(bytes: ArrayBuffer): string {
  return btoa(String.fromCharCode(...new Uint8Array(bytes)));
}

/** The headers that sign one request by RFC 9421. They count once, and for five minutes. */
export async function signRequest({ method, url, body = "" }: Outgoing, key: RsaKey): Promise<Record<string, string>> {
  const privateKey = await readPrivateKey(key.privateKey);
  const encoder = new TextEncoder();
  const digest = `sha-256=:${base64(await crypto.subtle.digest("SHA-256", encoder.encode(body)))}:`;
  const covered = { "@method": method.toUpperCase(), "@target-uri": new URL(url).href, "content-digest": digest };
  const parameters = [
    `(${Object.keys(covered)
      .map((name) => `"${name}"`)
      .join(" ")})`,
    `created=${Math.floor(Date.now() / 1000)}`,
    `keyid=${JSON.stringify(key.id)}`,
    'alg="rsa-v1_5-sha256"',
    // RSA signs the same text the same way, so without this a repeat within a second would be taken for a replay.
    `nonce="${crypto.randomUUID()}"`,
  ].join(";");
  const lines = Object.entries({ ...covered, "@signature-params": parameters }).map(
    ([name, value]) => `"${name}": ${value}`,
  );
  const signature = await crypto.subtle.sign("RSASSA-PKCS1-v1_5", privateKey, encoder.encode(lines.join("\n")));
  return { "content-digest": digest, "signature-input": `sig=${parameters}`, signature: `sig=:${base64(signature)}:` };
}
