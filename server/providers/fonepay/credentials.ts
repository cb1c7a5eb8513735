import { z } from "zod";
import { invalid } from "@/lib/errors";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { BASIC_USERNAME, merchantCodeField, PASSWORD, SECRET_KEY } from "@/server/providers/bank-fields";

export const credentialsSchema = z.strictObject({
  merchant_code: merchantCodeField(
    "Also called the PID. Your bank sends it when it enrols you for Fonepay's web payments.",
  ),
  secret_key: SECRET_KEY,
  username: BASIC_USERNAME.optional().meta({
    label: "Username",
    help: "For Fonepay's status API (txnVerification), if your bank gave you one. Without it, a shopper who pays and closes the tab cannot be found.",
    input: "text",
  } satisfies CredentialField),
  password: PASSWORD.optional().meta({ ...PASSWORD.meta() }),
});
export type FonepayCredentials = Record<"merchant_code" | "secret_key" | "username" | "password", string>;

/** A login that was left out is stored as empty. */
export function readCredentials(input: unknown): FonepayCredentials {
  const { username = "", password = "", ...account } = parse(credentialsSchema, input);
  if (username && !password) throw invalid("password", "password is required with a username.");
  if (password && !username) throw invalid("username", "username is required with a password.");
  return { ...account, username, password };
}

/** Printed in Fonepay's documents. Anyone could sign a return with one of these keys. */
const EXAMPLES = { merchantCode: "fonepay123", keys: ["fonepay", "a7e3512f5032480a83137793cb2021dc"] };

export function publicTestField({
  merchant_code,
  secret_key,
}: Pick<FonepayCredentials, "merchant_code" | "secret_key">): string | null {
  if (EXAMPLES.keys.includes(secret_key.toLowerCase())) return "secret_key";
  return merchant_code.toLowerCase() === EXAMPLES.merchantCode ? "merchant_code" : null;
}
