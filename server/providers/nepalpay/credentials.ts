import { z } from "zod";
import { readAll } from "@/lib/complaints";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { pasted } from "@/lib/schemas/fields";
import { toAsciiDigits } from "@/lib/text";
import { BASIC_USERNAME } from "@/server/providers/bank-fields";
import { NCHL_KEY_FIELDS, type NchlKey, readNchlKey } from "@/server/providers/keys/nchl-key";

/** A JSON number has lost its leading zeros. */
function digits(count: number, complaint: string): z.ZodType<string> {
  return z.preprocess(
    (value) => (Number.isSafeInteger(value) ? String(value).padStart(count, "0") : value),
    pasted(20)
      .overwrite((typed) => toAsciiDigits(typed).replace(/[\s-]/g, ""))
      .regex(new RegExp(`^\\d{${count}}$`), complaint),
  );
}

export const credentialsSchema = z.strictObject({
  acquirer_id: digits(8, "must be eight digits, like 00009901").meta({
    label: "Acquirer ID",
    help: "Eight digits that stand for your bank. It sends them, and the values below, once it has enrolled you for NepalPay QR.",
    input: "text",
  } satisfies CredentialField),
  merchant_id: pasted(32)
    .regex(/^[\w-]+$/, "must be letters and digits")
    .meta({
      label: "Merchant ID",
      help: "From the same message.",
      input: "text",
    } satisfies CredentialField),
  merchant_name: pasted(25)
    .regex(/^[ -~]+$/, "must be in English letters")
    .meta({
      label: "Merchant name",
      help: "The name that your bank registered. A shopper's app shows it.",
      input: "text",
    } satisfies CredentialField),
  merchant_category_code: digits(4, "must be four digits, like 5411").meta({
    label: "Category code",
    help: "Four digits for your kind of business, like 5411.",
    input: "text",
  } satisfies CredentialField),
  username: BASIC_USERNAME,
  password: pasted(256).meta({
    label: "API password",
    help: "NCHL sends it with that username. It is not the PFX file's password.",
    input: "secret",
  } satisfies CredentialField),
  ...NCHL_KEY_FIELDS,
});

export type NepalpayCredentials = Omit<z.infer<typeof credentialsSchema>, keyof typeof NCHL_KEY_FIELDS> & NchlKey;

export function readCredentials(input: unknown): NepalpayCredentials {
  const [{ pfx, pfx_password, private_key, ...account }, key] = readAll(
    () => parse(credentialsSchema, input),
    () => readNchlKey(input),
  );
  return { ...account, ...key };
}
