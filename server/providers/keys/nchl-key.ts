// The signing key that NCHL issues, for connectIPS and for NepalPay.
import { z } from "zod";
import { invalid } from "@/lib/errors";
import { parse } from "@/lib/parse";
import type { CredentialField } from "@/lib/provider-setup";
import { exactText } from "@/lib/schemas/fields";
import { readPem } from "./pem";
import { readPfx } from "./pfx";
import { keyText, rsaPem } from "./rsa";

/** NCHL's own test key has 1024 bits. The token of a key above 3072 would not fit its 512 characters. */
const KEY_BITS = { min: 1024, max: 3072 };

export const NCHL_KEY_FIELDS = {
  pfx: keyText.optional().meta({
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
  private_key: keyText.optional().meta({
    label: "Private key",
    help: "In place of the PFX file: its key as PEM, from the BEGIN line to the END line. Add the certificate to see its expiry.",
    input: "secret_lines",
  } satisfies CredentialField),
};

export type NchlKey = { private_key: string; certificate_expires_at?: string };

/** A PFX is opened here, once, so that no payment waits for that. */
export function readNchlKey(input: unknown): NchlKey {
  const { pfx, pfx_password = "", private_key = "" } = parse(z.object(NCHL_KEY_FIELDS), input);
  if (!pfx && !private_key) throw invalid("pfx", "pfx is required, unless you give private_key instead.");
  if (pfx && private_key) throw invalid("private_key", "private_key must be left empty when a PFX file is given.");
  const { key, certificates } = pfx ? readPfx(pfx, pfx_password) : readPem(private_key);
  const pem = rsaPem(key, pfx ? "pfx" : "private_key", KEY_BITS);
  // The issuer's certificates may be there too.
  const own = certificates.find((certificate) => certificate.checkPrivateKey(key));
  return { private_key: pem, ...(own && { certificate_expires_at: own.validToDate.toISOString() }) };
}

export function expiryOf({ certificate_expires_at }: NchlKey): Date | null {
  return certificate_expires_at ? new Date(certificate_expires_at) : null;
}
