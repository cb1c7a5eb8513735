import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

/** The row that a sealed value belongs to. Copied into any other row, the value does not open. */
export interface SealedRow {
  table: `private.${string}`;
  id: string;
}

export interface Vault {
  seal(row: SealedRow, plaintext: string): string;
  open(row: SealedRow, sealed: string): string;
}

const IV_BYTES = 12;
const TAG_BYTES = 16;

function derive(masterKey: string, purpose: string, bytes: number): Buffer {
  return Buffer.from(hkdfSync("sha256", masterKey, "bhuktani", purpose, bytes));
}

function binding(row: SealedRow): Buffer {
  return Buffer.from(`${row.table}:${row.id}`);
}

/** A sealed value is `VERSION.base64url(iv, ciphertext, tag)`, where the version is the master key's fingerprint. */
export function createVault(masterKeys: string[]): Vault {
  const keys = masterKeys.map((masterKey) => ({
    version: derive(masterKey, "version", 4).toString("hex"),
    key: derive(masterKey, "seal", 32),
  }));
  const [current] = keys;
  if (!current) throw new Error("The vault needs a master key.");

  return {
    seal(row, plaintext) {
      const iv = randomBytes(IV_BYTES);
      const cipher = createCipheriv("aes-256-gcm", current.key, iv).setAAD(binding(row));
      const bytes = Buffer.concat([iv, cipher.update(plaintext, "utf8"), cipher.final(), cipher.getAuthTag()]);
      return `${current.version}.${bytes.toString("base64url")}`;
    },
    open(row, sealed) {
      const [version, encoded = ""] = sealed.split(".");
      const key = keys.find((candidate) => candidate.version === version)?.key;
      if (!key)
        throw new Error(`A row of ${row.table} was sealed with master key ${version}, which is not configured.`);
      const bytes = Buffer.from(encoded, "base64url");
      const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
      decipher.setAAD(binding(row)).setAuthTag(bytes.subarray(-TAG_BYTES));
      return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString("utf8");
    },
  };
}
