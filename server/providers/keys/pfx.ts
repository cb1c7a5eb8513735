// Node cannot take a key out of a PFX file, and OpenSSL 3 refuses the older ones, so node-forge opens them.
import { runInNewContext } from "node:vm";
import forge from "node-forge";
import { SECOND } from "@/lib/dates";
import { invalid } from "@/lib/errors";
import { unwrapPasted } from "@/lib/text";
import { certificatesFromDer, firstThatWorks, type KeyBundle, keyFromDer } from "./pem";

const { asn1, pkcs12, pki } = forge;

/** A file names its own number of hashing rounds, and the server does nothing else while they run. */
const MAX_WORK = 3 * SECOND;

function bytesOf(value: forge.asn1.Asn1): Buffer {
  return Buffer.from(asn1.toDer(value).getBytes(), "binary");
}

/** A PFX is a version, which is 3, its contents and a MAC. */
function partsOf(base64: string): forge.asn1.Asn1[] {
  const binary = Buffer.from(base64.replace(/^data:[^,]*,/, ""), "base64").toString("binary");
  if (binary.includes("-----BEGIN"))
    throw invalid("pfx", "pfx is a PEM file. Give its text as the private key instead.");
  const parts = firstThatWorks([() => asn1.fromDer(binary).value]);
  if (Array.isArray(parts) && parts[0]?.value === "\x03") return parts;
  throw invalid("pfx", "pfx is not a PFX file, or was cut short. It should be the .pfx or .p12 file from NCHL.");
}

/** Undefined for a password that does not fit. Throws for a file that asks for more rounds than forge allows. */
function open(parts: forge.asn1.Asn1[], password: string): forge.pkcs12.Pkcs12Pfx | undefined {
  try {
    return pkcs12.pkcs12FromAsn1(asn1.create(asn1.Class.UNIVERSAL, asn1.Type.SEQUENCE, true, parts), false, password);
  } catch (error) {
    if (String(error).includes("iteration count")) throw error;
    return undefined;
  }
}

function unlock(parts: forge.asn1.Asn1[], typed: string): forge.pkcs12.Pkcs12Pfx | undefined {
  const tryPassword = (password: string): forge.pkcs12.Pkcs12Pfx | undefined => {
    // An AES file takes its password as UTF-8 but its MAC takes UTF-16, and forge can only give both the same.
    const utf8 = forge.util.encodeUtf8(password);
    return open(parts, password) ?? (utf8 === password ? undefined : open(parts.slice(0, 2), utf8));
  };
  const trimmed = unwrapPasted(typed);
  const work = () => tryPassword(typed) ?? (trimmed === typed ? undefined : tryPassword(trimmed));
  try {
    // Not a sandbox: this is the one way to put a time limit on synchronous code.
    return runInNewContext("work()", { work }, { timeout: MAX_WORK });
  } catch {
    throw invalid("pfx", "pfx takes too long to open. Export its key as PEM, and give that as the private key.");
  }
}

export function readPfx(base64: string, password: string): KeyBundle {
  const pfx = unlock(partsOf(base64), password);
  if (!pfx) {
    const complaint = password
      ? "does not open this PFX file. It is the file's own password, not the API password"
      : "is required to open this PFX file";
    throw invalid("pfx_password", `pfx_password ${complaint}.`);
  }
  const bags = pfx.safeContents.flatMap(({ safeBags }) => safeBags);
  const keyBag = bags.find(({ type }) => type === pki.oids.pkcs8ShroudedKeyBag || type === pki.oids.keyBag);
  // What forge cannot read itself, such as a key that is not RSA, it leaves as `asn1`.
  const key = keyBag && keyFromDer(bytesOf(keyBag.key ? pki.privateKeyToAsn1(keyBag.key) : keyBag.asn1));
  if (!key) throw invalid("pfx", "pfx holds no private key. Ask NCHL for the file that has one.");
  const certificates = bags
    .filter(({ type }) => type === pki.oids.certBag)
    .map((bag) => bytesOf(bag.cert ? pki.certificateToAsn1(bag.cert) : bag.asn1));
  return { key, certificates: certificatesFromDer(certificates) };
}
