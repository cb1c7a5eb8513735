import { z } from "zod";
import { readAll } from "@/lib/complaints";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";
import { NCHL_KEY_FIELDS, type NchlKey, readNchlKey } from "@/server/providers/keys/nchl-key";

export const credentialsSchema = z.strictObject({
  merchant_id: z
    .preprocess(
      (value) => (Number.isSafeInteger(value) ? String(value) : value),
      pasted(20).regex(/^[1-9]\d*$/, "must be a number, like 550"),
    )
    .meta({
      label: "Merchant ID",
      help: "A number, like 550. NCHL sends it, and the values below, once your bank has enrolled you.",
      input: "text",
    } satisfies CredentialField),
  app_id: pasted(20)
    .regex(/^[\w.-]+$/, "must be letters, digits and hyphens, like MER-550-APP-1")
    .meta({
      label: "App ID",
      help: "Like MER-550-APP-1, from the same message. Each app pays into one bank account.",
      input: "text",
    } satisfies CredentialField),
  app_name: pasted(30)
    .regex(/^\P{Cc}+$/u, "must be one line")
    .meta({
      label: "App name",
      help: "The name that NCHL registered for that app, spelt the same way.",
      input: "text",
    } satisfies CredentialField),
  password: pasted(256).meta({
    label: "API password",
    help: "The password that NCHL sends for validating transactions. It is not the PFX file's password.",
    input: "secret",
  } satisfies CredentialField),
  ...NCHL_KEY_FIELDS,
});

export type ConnectipsCredentials = Record<"merchant_id" | "app_id" | "app_name" | "password", string> & NchlKey;

export function readCredentials(input: unknown): ConnectipsCredentials {
  const [{ pfx, pfx_password, private_key, ...account }, key] = readAll(
    () => parse(credentialsSchema, input),
    () => readNchlKey(input),
  );
  return { ...account, ...key };
}
