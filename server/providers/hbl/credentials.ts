import { createPublicKey } from "node:crypto";
import { z } from "zod";
import { invalid } from "@/lib/errors";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";
import { readPem, readPublicPem } from "@/server/providers/keys/pem";
import { keyText, rsaPem } from "@/server/providers/keys/rsa";

const KEY_BITS = { min: 2048, max: 8192 };

export const credentialsSchema = z.strictObject({
  office_id: z
    .preprocess(
      (value) => (Number.isSafeInteger(value) ? String(value) : value),
      pasted(32).regex(/^[\w-]+$/, "must be letters and digits"),
    )
    .meta({
      label: "Office ID",
      help: "Also called the merchant ID. Himalayan Bank sends it, and the values below, once it has enrolled you.",
      input: "text",
    } satisfies CredentialField),
  api_key: pasted(128)
    .regex(/^[!-~]+$/, "must be letters and digits")
    .meta({
      label: "API key",
      help: "The one for NPR. Each currency has its own.",
      input: "secret",
    } satisfies CredentialField),
  signing_key: keyText.min(1).meta({
    label: "Your signing key",
    help: "The private key whose public half you gave to the bank for signing.",
    input: "secret_lines",
  } satisfies CredentialField),
  decryption_key: keyText.min(1).meta({
    label: "Your decryption key",
    help: "The private key whose public half you gave to the bank for encryption.",
    input: "secret_lines",
  } satisfies CredentialField),
  paco_signing_key: keyText.min(1).meta({
    label: "PACO's signing key",
    help: "A public key, from the bank. It proves that a reply is genuine.",
    input: "secret_lines",
  } satisfies CredentialField),
  paco_encryption_key: keyText.min(1).meta({
    label: "PACO's encryption key",
    help: "The other public key from the bank.",
    input: "secret_lines",
  } satisfies CredentialField),
  key_id: pasted(64)
    .regex(/^[\w-]+$/, "must be letters and digits")
    .optional()
    .meta({
      label: "Encryption key ID",
      help: "Leave it empty, unless the bank gave you one that is not the usual.",
      input: "text",
    } satisfies CredentialField),
});
export type HblCredentials = z.infer<typeof credentialsSchema>;

export function readCredentials(input: unknown): HblCredentials {
  const credentials = parse(credentialsSchema, input);
  for (const field of ["signing_key", "decryption_key"] as const)
    credentials[field] = rsaPem(readPem(credentials[field], field).key, field, KEY_BITS);
  const own = [credentials.signing_key, credentials.decryption_key].map((pem) => createPublicKey(pem));
  for (const field of ["paco_signing_key", "paco_encryption_key"] as const) {
    const key = readPublicPem(credentials[field], field);
    credentials[field] = rsaPem(key, field, KEY_BITS);
    if (own.some((one) => one.equals(key)))
      throw invalid(field, `${field} holds your own public key, and needs the bank's.`);
  }
  return credentials;
}
