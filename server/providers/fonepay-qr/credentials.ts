import { z } from "zod";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";

export const credentialsSchema = z.strictObject({
  merchant_code: pasted(20)
    .regex(/^[\w.-]{3,}$/, "must be 3 to 20 letters and digits")
    .meta({
      label: "Merchant code",
      help: "Your bank sends it when it enrols you for dynamic QR. If it gave you a terminal ID and asked for a public key, use Fonepay QR v2 instead.",
      input: "text",
    } satisfies CredentialField),
  secret_key: pasted(256).meta({
    label: "Secret key",
    help: "The key that your bank sends with the merchant code. It signs each payment.",
    input: "secret",
  } satisfies CredentialField),
  username: pasted(128).meta({
    label: "Username",
    help: "For the API, from the same message.",
    input: "text",
  } satisfies CredentialField),
  password: pasted(256).meta({
    label: "Password",
    help: "Your bank sends it with that username.",
    input: "secret",
  } satisfies CredentialField),
});
export type FonepayQrCredentials = z.infer<typeof credentialsSchema>;

export function readCredentials(input: unknown): FonepayQrCredentials {
  return parse(credentialsSchema, input);
}
