import type { KeyObject } from "node:crypto";
import { invalid } from "@/lib/errors";
import { exactText } from "@/lib/schemas/fields";

export const keyText = exactText(48 * 1024).trim();

export type KeyBits = Record<"min" | "max", number>;

/** The key as plain PEM, which is how it is stored however it came. */
export function rsaPem(key: KeyObject, field: string, { min, max }: KeyBits): string {
  if (key.asymmetricKeyType !== "rsa") throw invalid(field, `${field} must hold an RSA key.`);
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
  if (bits < min || bits > max)
    throw invalid(field, `${field} holds a key of ${bits} bits, and needs ${min} to ${max}.`);
  return String(key.export({ type: key.type === "private" ? "pkcs8" : "spki", format: "pem" }));
}
