import { createPublicKey, type KeyObject, publicDecrypt } from "node:crypto";
import { invalid } from "@/lib/errors";
import { cleanTyped } from "@/lib/text";

const BITS = { min: 2048, max: 8192 };

function decode(pasted: string): KeyObject {
  // Environment files and one-line fields turn a PEM's line ends into "\n", spaces or nothing.
  const base64 = cleanTyped(pasted).replace(/-----[A-Z ]+-----|\\[rn]|[\s"']/g, "");
  const type = pasted.includes("BEGIN RSA PUBLIC KEY") ? "pkcs1" : "spki";
  try {
    return createPublicKey({ key: Buffer.from(base64, "base64"), format: "der", type });
  } catch {
    throw invalid("public_key", "public_key must be an RSA public key as PEM, starting -----BEGIN PUBLIC KEY-----.");
  }
}

/** A pasted RSA public key as standard PEM. */
export function readPublicKey(pasted: string): string {
  if (pasted.includes("PRIVATE KEY")) {
    throw invalid(
      "public_key",
      "public_key is a private key, and was not saved. Make a new pair and send its public half.",
    );
  }
  const key = decode(pasted);
  if (key.asymmetricKeyType !== "rsa")
    throw invalid("public_key", `public_key must be RSA, not ${key.asymmetricKeyType}.`);
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
  if (bits < BITS.min || bits > BITS.max) {
    throw invalid("public_key", `public_key must have ${BITS.min} to ${BITS.max} bits, not ${bits}.`);
  }
  return key.export({ type: "spki", format: "pem" }).toString();
}

/**
 * Whether this key made the signature, over any message. Only the right key recovers PKCS #1 padding, which tells a
 * changed message from a wrong key. It words a refusal, and never admits anything.
 */
export function isMadeBy(publicKey: string, signature: Buffer): boolean {
  try {
    publicDecrypt(publicKey, signature);
    return true;
  } catch {
    return false;
  }
}
