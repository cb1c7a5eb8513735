import { z } from "zod";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";

export const credentialsSchema = z.strictObject({
  product_code: pasted(64)
    .regex(/^[\w.-]+$/, "must be letters, digits and hyphens, like NP-ES-SHOP")
    .meta({
      label: "Product code",
      help: "Also called the merchant code. eSewa sends it when your ePay account is approved.",
      input: "text",
    } satisfies CredentialField),
  secret_key: pasted(256).meta({
    label: "Secret key",
    help: "The ePay v2 key that eSewa sends with the product code. It is not your portal password.",
    input: "secret",
  } satisfies CredentialField),
});
export type EsewaCredentials = z.infer<typeof credentialsSchema>;

/** eSewa publishes these for everyone to test with. */
export const PUBLIC_TEST_CREDENTIALS: EsewaCredentials = { product_code: "EPAYTEST", secret_key: "8gBm/:&EnhH.1/q" };

export function publicTestField({ product_code, secret_key }: EsewaCredentials): string | null {
  if (product_code.toUpperCase() === PUBLIC_TEST_CREDENTIALS.product_code) return "product_code";
  // eSewa's page prints a "(" straight after the key, and people copy that too.
  return secret_key.startsWith(PUBLIC_TEST_CREDENTIALS.secret_key) ? "secret_key" : null;
}
