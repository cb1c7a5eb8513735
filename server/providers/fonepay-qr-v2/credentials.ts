import { z } from "zod";
import { readAll } from "@/lib/complaints";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";
import { BASIC_USERNAME, PASSWORD } from "@/server/providers/bank-fields";
import { readPem } from "@/server/providers/keys/pem";
import { keyText, keyTextIn, rsaPem } from "@/server/providers/keys/rsa";

export const credentialsSchema = z.strictObject({
  terminal_id: pasted(32)
    .regex(/^[\w.-]+$/, "must be letters and digits")
    .meta({
      label: "Terminal ID",
      help: "Your bank sends it when it enrols you for Checkout by Fonepay. If it gave you a secret key, use Fonepay QR instead.",
      input: "text",
    } satisfies CredentialField),
  username: BASIC_USERNAME,
  password: PASSWORD,
  private_key: keyText.min(1).meta({
    label: "Private key",
    help: "The RSA key whose public half you gave to your bank, from its BEGIN line to its END line.",
    input: "secret_lines",
  } satisfies CredentialField),
});
export type FonepayQrV2Credentials = z.infer<typeof credentialsSchema>;

export function readCredentials(input: unknown): FonepayQrV2Credentials {
  const [login, private_key] = readAll(
    () => parse(credentialsSchema, input),
    () => rsaPem(readPem(keyTextIn(input, "private_key")).key, "private_key", { min: 1024, max: 4096 }),
  );
  return { ...login, private_key };
}
