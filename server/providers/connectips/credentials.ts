import { z } from "zod";
import { invalid } from "@/lib/errors";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { exactText, pasted } from "@/lib/schemas/fields";
import { type KeyBundle, readPem } from "./pem";
import { readPfx } from "./pfx";

const MAX_KEY_TEXT = 48 * 1024;
/** NCHL's own test key has 1024 bits. The token of a key above 3072 would not fit the form's 512 characters. */
const KEY_BITS = { min: 1024, max: 3072 };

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
  pfx: exactText(MAX_KEY_TEXT)
    .trim()
    .optional()
    .meta({
      label: "PFX file",
      help: "The certificate file from NCHL, often named CREDITOR.pfx. Give this, or the private key below.",
      input: "file",
    } satisfies CredentialField),
  pfx_password: exactText(256)
    .optional()
    .meta({
      label: "PFX password",
      help: "NCHL sends it with the file. It is used once, to open the file, and is not kept.",
      input: "secret",
    } satisfies CredentialField),
  private_key: exactText(MAX_KEY_TEXT)
    .trim()
    .optional()
    .meta({
      label: "Private key",
      help: "In place of the PFX file: its key as PEM, from the BEGIN line to the END line. Add the certificate to see its expiry.",
      input: "secret_lines",
    } satisfies CredentialField),
});

export type ConnectipsCredentials = Record<
  "merchant_id" | "app_id" | "app_name" | "password" | "private_key",
  string
> & {
  certificate_expires_at?: string;
};

function checkKey({ key }: KeyBundle, field: string): void {
  if (key.asymmetricKeyType !== "rsa")
    throw invalid(field, `${field} must hold an RSA key, as connectIPS signs with RSA.`);
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
  if (bits < KEY_BITS.min || bits > KEY_BITS.max) {
    throw invalid(
      field,
      `${field} holds a key of ${bits} bits, and connectIPS takes ${KEY_BITS.min} to ${KEY_BITS.max}.`,
    );
  }
}

/** However the key came, it is stored as plain PEM, so that no payment waits for a PFX to be opened. */
export function readCredentials(input: unknown): ConnectipsCredentials {
  const { pfx, pfx_password = "", private_key = "", ...account } = parse(credentialsSchema, input);
  if (!pfx && !private_key) throw invalid("pfx", "pfx is required, unless you give private_key instead.");
  if (pfx && private_key) throw invalid("private_key", "private_key must be left empty when a PFX file is given.");
  const bundle = pfx ? readPfx(pfx, pfx_password) : readPem(private_key);
  checkKey(bundle, pfx ? "pfx" : "private_key");
  // The issuer's certificates may be there too.
  const own = bundle.certificates.find((certificate) => certificate.checkPrivateKey(bundle.key));
  return {
    ...account,
    private_key: String(bundle.key.export({ type: "pkcs8", format: "pem" })),
    ...(own && { certificate_expires_at: own.validToDate.toISOString() }),
  };
}
