// Each folder here holds what one release stored and promised. See "Releases" in CONTRIBUTING.md.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";

const MIGRATIONS = path.resolve(import.meta.dirname, "../../supabase/migrations");

export const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^v\d+$/.test(name));

export function releaseFile(release, name) {
  return path.join(import.meta.dirname, release, name);
}

export function readRelease(release, name) {
  const bytes = readFileSync(releaseFile(release, name));
  return JSON.parse((name.endsWith(".br") ? brotliDecompressSync(bytes) : bytes).toString());
}

/** Line ends are evened out, because git on Windows changes them. */
export function readMigration(file) {
  return readFileSync(path.join(MIGRATIONS, file), "utf8").replaceAll("\r\n", "\n");
}

export function migrationHashes() {
  const hashOf = (file) => createHash("sha256").update(readMigration(file)).digest("hex");
  return Object.fromEntries(
    readdirSync(MIGRATIONS)
      .sort()
      .map((file) => [file, hashOf(file)]),
  );
}
