import { createPrivateKey, createPublicKey, type KeyObject, X509Certificate } from "node:crypto";
import { invalid } from "@/lib/errors";
import { cleanTyped } from "@/lib/text";

/** A private key, and whatever certificates came with it. */
export interface KeyBundle {
  key: KeyObject;
  certificates: X509Certificate[];
}

interface Block {
  label: string;
  der: Buffer;
}

/** A word processor turns five hyphens into dashes. */
const BLOCK = /[-–—]BEGIN ([A-Z ]{1,40})[-–—]+([^-–—]*)[-–—]+END/g;

/** Only the markers and the base64 between them count, so neither lost line breaks nor Bag Attributes matter. */
function blocksOf(pasted: string): Block[] {
  const text = cleanTyped(pasted)
    .replace(/\\+[rn]/g, " ")
    .replace(/\s+/g, " ");
  const blocks = [...text.matchAll(BLOCK)].map(([, label = "", body = ""]) => ({
    label,
    der: Buffer.from(body, "base64"),
  }));
  const isBare = /^[\w+/= ]+$/.test(text);
  return isBare ? [{ label: "PRIVATE KEY", der: Buffer.from(text, "base64") }] : blocks;
}

/** The first of several readings that works. */
export function firstThatWorks<T>(readings: (() => T)[]): T | undefined {
  for (const read of readings) {
    try {
      return read();
    } catch {
      // The caller words the failure. A parser's own message may quote the key.
    }
  }
  return undefined;
}

export function keyFromDer(der: Buffer): KeyObject | undefined {
  const types = ["pkcs8", "pkcs1", "sec1"] as const;
  return firstThatWorks(types.map((type) => () => createPrivateKey({ key: der, format: "der", type })));
}

export function certificatesFromDer(ders: Buffer[]): X509Certificate[] {
  return ders.flatMap((der) => firstThatWorks([() => new X509Certificate(der)]) ?? []);
}

export function readPem(pasted: string, field = "private_key"): KeyBundle {
  const refuse = (complaint: string): Error => invalid(field, `${field} ${complaint}.`);
  if (/BEGIN\s+ENCRYPTED|Proc-Type:/.test(pasted))
    throw refuse("is locked with a password. Give the PFX file and its password instead, or a key that is not locked");
  const blocks = blocksOf(pasted);
  const keyBlock = blocks.find(({ label }) => label.endsWith("PRIVATE KEY"));
  if (!keyBlock && blocks[0] && !/BEGIN[A-Z\s]{1,20}PRIVATE/.test(pasted))
    throw refuse(`holds a ${blocks[0].label.toLowerCase()}, but no private key`);
  const key = keyBlock && keyFromDer(keyBlock.der);
  if (!key) throw refuse("is not a whole PEM key. Copy it from its BEGIN line to its END line");
  const certificates = blocks.filter(({ label }) => label === "CERTIFICATE").map(({ der }) => der);
  return { key, certificates: certificatesFromDer(certificates) };
}

/** From a public key, as PEM or bare base64, or from a certificate. */
export function readPublicPem(pasted: string, field: string): KeyObject {
  const [{ der } = { der: Buffer.alloc(0) }] = blocksOf(pasted);
  if (keyFromDer(der)) throw invalid(field, `${field} holds a private key. This one is the provider's public key.`);
  const key = firstThatWorks([
    () => createPublicKey({ key: der, format: "der", type: "spki" }),
    () => createPublicKey({ key: der, format: "der", type: "pkcs1" }),
    () => new X509Certificate(der).publicKey,
  ]);
  if (!key) throw invalid(field, `${field} is not a whole public key. Copy all of it again.`);
  return key;
}
