import type { KeyObject } from "node:crypto";
import { z } from "zod";
import { invalid } from "@/lib/errors";
import { parse } from "@/lib/parse";
import { exactText } from "@/lib/schemas/fields";

export const keyText = exactText(48 * 1024).trim();

/** One key's text, whatever is wrong with the rest of the input. */
export function keyTextIn(input: unknown, field: string): string {
  return String(parse(z.object({ [field]: keyText.min(1) }), input)[field]);
}

export type KeyBits = Record<"min" | "max", number>;

/** The key as plain PEM, which is how it is stored however it came. */
export function rsaPem(key: KeyObject, field: string, { min, max }: KeyBits): string {
  if (key.asymmetricKeyType !== "rsa") throw invalid(field, `${field} must hold an RSA key.`);
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
  if (bits < min || bits > max)
    throw invalid(field, `${field} holds a key of ${bits} bits, and needs ${min} to ${max}.`);
  return String(key.export({ type: key.type === "private" ? "pkcs8" : "spki", format: "pem" }));
}
