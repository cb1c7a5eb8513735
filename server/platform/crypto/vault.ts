import { createCipheriv, createDecipheriv, createSecretKey, hkdfSync, type KeyObject, randomBytes } from "node:crypto";
import type { MasterKeys } from "@/server/platform/config/backend";

/** The row that a sealed value belongs to. Copied into any other row, the value does not open. */
export interface SealedRow {
  table: `private.${string}`;
  id: string;
}

export interface Vault {
  seal(row: SealedRow, plaintext: string): string;
  open(row: SealedRow, sealed: string): string;
}

export function listKeys(masterKeys: MasterKeys): string[] {
  return Array.isArray(masterKeys) ? masterKeys : masterKeys();
}

const IV_BYTES = 12;
const TAG_BYTES = 16;

function derive(masterKey: string, purpose: string, bytes: number): Buffer {
  return Buffer.from(hkdfSync("sha256", masterKey, "bhuktani", purpose, bytes));
}

function binding(row: SealedRow): Buffer {
  return Buffer.from(`${row.table}:${row.id}`);
}

/** A master key's fingerprint, which is safe to show. */
export function keyVersion(masterKey: string): string {
  return derive(masterKey, "version", 4).toString("hex");
}

/** What Next encrypts a server action's closure with. Every web process derives the same one. */
export function serverActionsKey(masterKey: string): string {
  return derive(masterKey, "server actions", 32).toString("base64");
}

/** A sealed value is `VERSION.base64url(iv, ciphertext, tag)`, where the version is the master key's fingerprint. */
export function createVault(masterKeys: MasterKeys): Vault {
  const keys = new Map<string, KeyObject>();
  /** Learns the keys as they are now, forgetting none, and answers the one that seals. */
  function refresh(): { version: string; key: KeyObject } {
    const derived = listKeys(masterKeys).map((text) => ({
      version: keyVersion(text),
      key: createSecretKey(derive(text, "seal", 32)),
    }));
    for (const { version, key } of derived) keys.set(version, key);
    if (!derived[0]) throw new Error("The vault needs a master key.");
    return derived[0];
  }
  const first = refresh();

  return {
    seal(row, plaintext) {
      const current = Array.isArray(masterKeys) ? first : refresh();
      const iv = randomBytes(IV_BYTES);
      const cipher = createCipheriv("aes-256-gcm", current.key, iv).setAAD(binding(row));
      const bytes = Buffer.concat([iv, cipher.update(plaintext, "utf8"), cipher.final(), cipher.getAuthTag()]);
      return `${current.version}.${bytes.toString("base64url")}`;
    },
    open(row, sealed) {
      const [version = "", encoded = ""] = sealed.split(".");
      if (!keys.has(version)) refresh();
      const key = keys.get(version);
      if (!key)
        throw new Error(`A row of ${row.table} was sealed with master key ${version}, which is not configured.`);
      const bytes = Buffer.from(encoded, "base64url");
      const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
      decipher.setAAD(binding(row)).setAuthTag(bytes.subarray(-TAG_BYTES));
      return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString("utf8");
    },
  };
}
