import { z } from "zod";
import { readAll } from "@/lib/complaints";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";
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
  username: pasted(128)
    .regex(/^[^:]+$/, "must not contain a colon")
    .meta({
      label: "Username",
      help: "For the API, from the same message.",
      input: "text",
    } satisfies CredentialField),
  password: pasted(256).meta({
    label: "Password",
    help: "Your bank sends it with that username.",
    input: "secret",
  } satisfies CredentialField),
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
