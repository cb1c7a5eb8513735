import { createPublicKey } from "node:crypto";
import { z } from "zod";
import { readAll } from "@/lib/complaints";
import { invalid } from "@/lib/errors";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";
import { readPem, readPublicPem } from "@/server/providers/keys/pem";
import { keyText, keyTextIn, rsaPem } from "@/server/providers/keys/rsa";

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
  const ours = (field: string) => (): string => rsaPem(readPem(keyTextIn(input, field), field).key, field, KEY_BITS);
  const theirs = (field: string) => (): string =>
    rsaPem(readPublicPem(keyTextIn(input, field), field), field, KEY_BITS);
  const [account, signing_key, decryption_key, paco_signing_key, paco_encryption_key] = readAll(
    () => parse(credentialsSchema, input),
    ours("signing_key"),
    ours("decryption_key"),
    theirs("paco_signing_key"),
    theirs("paco_encryption_key"),
  );
  const own = [signing_key, decryption_key].map((pem) => createPublicKey(pem));
  const refuseOwn = (field: string, pem: string) => (): void => {
    if (own.some((one) => one.equals(createPublicKey(pem))))
      throw invalid(field, `${field} holds your own public key, and needs the bank's.`);
  };
  readAll(refuseOwn("paco_signing_key", paco_signing_key), refuseOwn("paco_encryption_key", paco_encryption_key));
  return { ...account, signing_key, decryption_key, paco_signing_key, paco_encryption_key };
}
