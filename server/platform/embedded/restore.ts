import { existsSync, mkdtempSync, renameSync } from "node:fs";
import { mkdir, readdir, rm } from "node:fs/promises";
import path from "node:path";
import { SetupError } from "@/server/platform/config/setup-error";
import { versionsInUse } from "@/server/platform/crypto/sealed-rows";
import { keyVersion } from "@/server/platform/crypto/vault";
import { withClient } from "@/server/platform/db/client";
import { readArchive } from "./archive";
import { createDataFolder, stopIfUnused } from "./open";
import { clusterDirectory, SUPERUSER, startPostgres, stopPostgres, whileNoneLaunches } from "./postgres";
import { createLauncher } from "./postgres-launcher";
import { readSecrets, secretsFile } from "./secrets";
import { syncFolder } from "./sync-folder";

export interface Restored {
  /** When the backup was made. */
  created_at: string;
  merchants: number;
  payments: number;
  /** The folder that now holds the data which was there before. */
  replaced: string | null;
}

const hasData = (dataDir: string): boolean => [secretsFile(dataDir), clusterDirectory(dataDir)].some(existsSync);

/** Starts the unpacked database, which replays its log, and proves that it answers and that its keys fit. */
async function rehearse(draft: string): Promise<Pick<Restored, "merchants" | "payments">> {
  const launcher = await createLauncher();
  const cluster = clusterDirectory(draft);
  for (const name of await readdir(cluster, { recursive: true })) await launcher.own(path.join(cluster, name));
  const secrets = readSecrets(draft);
  const postgres = await startPostgres(draft, secrets.database_password);
  return withClient(postgres.url(SUPERUSER), async (client) => {
    const held = secrets.master_keys.map(keyVersion);
    if ((await versionsInUse(client)).some((version) => !held.includes(version))) {
      throw new SetupError("The backup's master keys do not open the secrets in its database.");
    }
    const count = async (table: string): Promise<number> =>
      Number((await client.query<{ count: string }>(`select count(*) from ${table}`)).rows[0]?.count);
    return { merchants: await count("merchants"), payments: await count("payments") };
  }).finally(postgres.stop);
}

/** The secrets leave first and arrive last, since Bhuktani refuses to start on a database that has none beside it. */
function swap(draft: string, dataDir: string): string | null {
  const day = new Date().toISOString().slice(0, 10);
  const replaced = hasData(dataDir) ? mkdtempSync(path.join(dataDir, `replaced-${day}-`)) : null;
  for (const pathIn of [secretsFile, clusterDirectory]) {
    if (replaced && existsSync(pathIn(dataDir))) renameSync(pathIn(dataDir), pathIn(replaced));
  }
  for (const pathIn of [clusterDirectory, secretsFile]) renameSync(pathIn(draft), pathIn(dataDir));
  return replaced;
}

async function assertMayRestore(dataDir: string, mayReplace: boolean): Promise<void> {
  if (!hasData(dataDir)) return;
  if (!mayReplace) {
    throw new SetupError(
      `${dataDir} already holds data. Add --replace to set that aside, or restore into another BHUKTANI_DATA_DIR.`,
    );
  }
  await stopIfUnused(dataDir);
}

/** Makes a backup the data of `dataDir`. What is there is not touched until the backup has proved good, and is kept. */
export async function restore(file: string, dataDir: string, mayReplace: boolean): Promise<Restored> {
  await createDataFolder(dataDir);
  // Inside the data folder, which may be a volume of its own, so that a rename can finish the job.
  const draft = path.join(dataDir, "restoring");
  async function discardDraft(): Promise<void> {
    await stopPostgres(draft);
    await rm(draft, { recursive: true, force: true });
  }
  return whileNoneLaunches(dataDir, async () => {
    await assertMayRestore(dataDir, mayReplace);
    // A restore that was interrupted leaves one.
    await discardDraft();
    await mkdir(draft, { mode: 0o700 });
    try {
      const { created_at } = await readArchive(file, draft);
      const counts = await rehearse(draft);
      // A first start may have come meanwhile.
      await assertMayRestore(dataDir, mayReplace);
      const replaced = swap(draft, dataDir);
      await syncFolder(dataDir);
      return { created_at, ...counts, replaced };
    } finally {
      await discardDraft();
    }
  });
}
