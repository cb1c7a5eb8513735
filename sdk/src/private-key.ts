import { importPKCS8 } from "jose";
import { BhuktaniError } from "./errors.js";
import { readSecret } from "./settings.js";

/** Older OpenSSL writes PKCS #1, which Web Crypto does not read and Node does. */
function toPkcs8(pem: string): string {
  if (!pem.includes("BEGIN RSA PRIVATE KEY")) return pem;
  return process
    .getBuiltinModule("node:crypto")
    .createPrivateKey(pem)
    .export({ type: "pkcs8", format: "pem" })
    .toString();
}

export async function readPrivateKey(given: string | undefined): Promise<CryptoKey> {
  // A PEM in an environment variable often has its line ends written out.
  const pem = readSecret("privateKey", given).replaceAll("\\n", "\n");
  try {
    return await importPKCS8(toPkcs8(pem), "RS256");
  } catch (cause) {
    throw new BhuktaniError("privateKey must be an RSA private key in PEM, with no passphrase.", { cause });
  }
}
