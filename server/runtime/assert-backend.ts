// What start-up refuses about a database, and `doctor` reports.
import type pg from "pg";
import type { MasterKeys } from "@/server/platform/config/backend";
import type { Settings } from "@/server/platform/config/settings";
import { SetupError } from "@/server/platform/config/setup-error";
import { versionsInUse } from "@/server/platform/crypto/sealed-rows";
import { keyVersion, listKeys } from "@/server/platform/crypto/vault";
import { secretsFile } from "@/server/platform/embedded/secrets";

/** The fix for a project's database that cannot be connected to. */
export function explainNoConnection(error: unknown): string {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) {
    return "Download the project's CA certificate, and add &sslrootcert=PATH to the address.";
  }
  if (code.startsWith("28")) return "Check the user and the password in DATABASE_URL.";
  return "Check DATABASE_URL, and that the project is not paused. Without IPv6, use the session pooler's address.";
}

export async function assertIsProject(client: pg.Client): Promise<void> {
  const { rows } = await client.query("select to_regclass('auth.users') as users");
  if (rows[0]?.users) return;
  throw new SetupError("The database in DATABASE_URL has no auth.users table. Use a Supabase project's database.");
}

export async function assertKeysOpenSecrets(
  client: pg.Client,
  { outside, dataDir }: Settings,
  masterKeys: MasterKeys,
): Promise<void> {
  const needed = await versionsInUse(client);
  const held = listKeys(masterKeys).map(keyVersion);
  const missing = needed.filter((version) => !held.includes(version));
  if (missing.length === 0) return;
  const fix = outside
    ? "Add the key that sealed them to BHUKTANI_MASTER_KEY, after a comma."
    : `Restore ${secretsFile(dataDir)} from the same backup as the database.`;
  throw new SetupError(
    `The master key does not open the stored secrets: they need key ${missing.join(", ")}, and this is ${held.join(", ")}. ${fix}`,
  );
}
