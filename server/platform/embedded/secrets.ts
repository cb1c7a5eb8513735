import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { link, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { randomText } from "@/lib/ids";
import { SetupError } from "@/server/platform/config/setup-error";
import { syncFolder } from "./sync-folder";

const secretsSchema = z.object({
  database_password: z.string(),
  jwt_secret: z.string(),
  publishable_key: z.string(),
  master_keys: z.array(z.string()).min(1),
});
export type Secrets = z.infer<typeof secretsSchema>;

export function newMasterKey(): string {
  return randomBytes(32).toString("base64");
}

function generate(): Secrets {
  return {
    database_password: randomText(32),
    jwt_secret: randomText(48),
    publishable_key: `sb_publishable_${randomText(32)}`,
    master_keys: [newMasterKey()],
  };
}

export function secretsFile(dataDir: string): string {
  return path.join(dataDir, "secrets.json");
}

async function writeDraft(dataDir: string, secrets: Secrets): Promise<string> {
  const draft = `${secretsFile(dataDir)}.${process.pid}`;
  await writeFile(draft, `${JSON.stringify(secrets, null, 2)}\n`, { mode: 0o600, flush: true });
  return draft;
}

export function readSecrets(dataDir: string): Secrets {
  const file = secretsFile(dataDir);
  try {
    return secretsSchema.parse(JSON.parse(readFileSync(file, "utf8")));
  } catch {
    throw new SetupError(
      `${file} is missing or unreadable, and the database beside it needs it. Restore it from a backup.`,
    );
  }
}

/** Reads the data folder's secrets, and generates them when `mayCreate` says that no data depends on them yet. */
export async function loadSecrets(dataDir: string, mayCreate: boolean): Promise<Secrets> {
  if (mayCreate) {
    // Linking is atomic and never replaces: a crash leaves no half file, and of two first starts one wins.
    const draft = await writeDraft(dataDir, generate());
    await link(draft, secretsFile(dataDir)).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EEXIST") throw error;
    });
    await rm(draft);
  }
  return readSecrets(dataDir);
}

/** Replaces the master keys in one step, which is on the disk before any row can depend on it. */
export async function saveMasterKeys(dataDir: string, keys: string[]): Promise<void> {
  await rename(await writeDraft(dataDir, { ...readSecrets(dataDir), master_keys: keys }), secretsFile(dataDir));
  await syncFolder(dataDir);
}
