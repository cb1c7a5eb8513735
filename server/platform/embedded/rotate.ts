import type pg from "pg";
import { keyHolders, withKeyHoldersLocked } from "@/server/platform/crypto/key-holders";
import { type Rotation, resealAll, sortOlderKeys } from "@/server/platform/crypto/rotate";
import { keyVersion } from "@/server/platform/crypto/vault";
import { withClient } from "@/server/platform/db/client";
import { newMasterKey, readSecrets, saveMasterKeys } from "./secrets";

/** Only one process at a time rewrites the keys. Closing the connection releases it. */
export const ROTATION = "hashtext('bhuktani.rotation')";

async function moveToFirstKey(client: pg.Client, dataDir: string): Promise<Rotation> {
  const keys = readSecrets(dataDir).master_keys;
  const resealed = await resealAll(client, keys);
  return withKeyHoldersLocked(client, async () => {
    // A running process follows the file, but may be about to commit a value that it sealed a moment ago.
    const maySeal = (await keyHolders(client)).length > 0 ? keys.map(keyVersion) : [];
    const sorted = await sortOlderKeys(client, keys, maySeal);
    const remaining = keys.filter((key) => !sorted.retired.includes(keyVersion(key)));
    if (remaining.length < keys.length) await saveMasterKeys(dataDir, remaining);
    return { ...resealed, ...sorted };
  });
}

/** Puts a new master key in the data folder, moves every secret to it, and drops the keys that nothing needs. */
export function rotateEmbedded(databaseUrl: string, dataDir: string): Promise<Rotation> {
  return withClient(databaseUrl, async (client) => {
    await client.query(`select pg_advisory_lock(${ROTATION})`);
    await saveMasterKeys(dataDir, [newMasterKey(), ...readSecrets(dataDir).master_keys]);
    return moveToFirstKey(client, dataDir);
  });
}

/** Completes a rotation that was interrupted, or that had to keep its old key for a running server. */
export async function finishRotation(databaseUrl: string, dataDir: string): Promise<void> {
  if (readSecrets(dataDir).master_keys.length === 1) return;
  await withClient(databaseUrl, async (client) => {
    const { rows } = await client.query<{ taken: boolean }>(`select pg_try_advisory_lock(${ROTATION}) as taken`);
    if (rows[0]?.taken) await moveToFirstKey(client, dataDir);
  });
}
