// Credential fields that Fonepay's services and NepalPay share. Each provider adds its own help where it differs.
import type { z } from "zod";
import type { Phrase } from "@/lib/language/language";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";

export function merchantCodeField(help: Phrase): z.ZodString {
  return pasted(20)
    .regex(/^[\w.-]{3,}$/, "must be 3 to 20 letters and digits")
    .meta({ label: "Merchant code", help, input: "text" } satisfies CredentialField);
}

export const SECRET_KEY = pasted(256).meta({
  label: "Secret key",
  help: "The key that your bank sends with the merchant code. It signs each payment.",
  input: "secret",
} satisfies CredentialField);

export const USERNAME = pasted(128).meta({
  label: "Username",
  help: "For the API, from the same message.",
  input: "text",
} satisfies CredentialField);

/** For HTTP Basic authentication, where a colon ends the name. */
export const BASIC_USERNAME = USERNAME.regex(/^[^:]+$/, "must not contain a colon");

export const PASSWORD = pasted(256).meta({
  label: "Password",
  help: "Your bank sends it with that username.",
  input: "secret",
} satisfies CredentialField);
