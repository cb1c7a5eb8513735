import { z } from "zod";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";

export const credentialsSchema = z.strictObject({
  secret_key: pasted(256)
    // Khalti's samples print the whole header, and people copy that.
    .overwrite((key) => key.replace(/^(authorization:\s*)?key\s+/i, ""))
    .regex(/^[!-~]+$/, "must be one word of English letters, digits and signs, with no spaces")
    .meta({
      label: "Secret key",
      help: 'The "live secret key" in your Khalti dashboard: admin.khalti.com, or test-admin.khalti.com for the test server. It is not the public key.',
      input: "secret",
    } satisfies CredentialField),
});
export type KhaltiCredentials = z.infer<typeof credentialsSchema>;

/** The keys in Khalti's own code samples. They are printed with and without `live_secret_key_`. */
const PUBLISHED_KEYS = ["68791341fdd94846a146f0457ff7b455", "05bf95cc57244045b8df5fad06748dab"];

export function publicTestField({ secret_key }: KhaltiCredentials): string | null {
  return PUBLISHED_KEYS.some((key) => secret_key.endsWith(key)) ? "secret_key" : null;
}
