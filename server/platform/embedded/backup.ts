// Postgres's own base backup, by hand, because the embedded one comes without pg_basebackup. Files are copied while
// they change, and the write-ahead log of that time, which goes with them, puts them right at the next start.
import { type FileHandle, open, readdir } from "node:fs/promises";
import path from "node:path";
import type pg from "pg";
import { withClient } from "@/server/platform/db/client";
import { type Entry, textEntry, writeArchive } from "./archive";
import { ROTATION } from "./rotate";
import { readSecrets } from "./secrets";

const CHUNK_BYTES = 1 << 20;
/** Folders whose files belong to the running server. The log's are added once it is known which are needed. */
const LEFT_EMPTY = /^pg_(wal|replslot|dynshmem|notify|serial|snapshots|stat_tmp|subtrans)$/;
const LEFT_OUT = /^(postmaster\.(pid|opts)$|pgsql_tmp|pg_internal\.init|backup_label|\.)/;

/** A table may be dropped during the copy, and the log has that too. */
function unlessGone(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** Exactly `size` bytes. Zeros stand in for an end that was cut off meanwhile. */
async function* chunksOf(file: FileHandle, size: number): AsyncGenerator<Buffer> {
  for (let position = 0; position < size; position += CHUNK_BYTES) {
    const chunk = Buffer.alloc(Math.min(CHUNK_BYTES, size - position));
    for (let filled = 0; filled < chunk.length; ) {
      const { bytesRead } = await file.read(chunk, filled, chunk.length - filled, position + filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    yield chunk;
  }
}

async function* fileEntry(name: string, opened: FileHandle | undefined): AsyncGenerator<Entry> {
  if (!opened) return;
  await using file = opened;
  const { size } = await file.stat();
  yield { name, content: { size, chunks: chunksOf(file, size) } };
}

async function* folderEntries(dataDir: string, folder: string): AsyncGenerator<Entry> {
  yield { name: folder };
  if (LEFT_EMPTY.test(path.basename(folder))) return;
  for (const child of (await readdir(path.join(dataDir, folder), { withFileTypes: true }).catch(unlessGone)) ?? []) {
    if (LEFT_OUT.test(child.name)) continue;
    const name = `${folder}/${child.name}`;
    if (child.isDirectory()) yield* folderEntries(dataDir, name);
    else yield* fileEntry(name, await open(path.join(dataDir, name)).catch(unlessGone));
  }
}

async function* backupEntries(client: pg.Client, dataDir: string): AsyncGenerator<Entry> {
  // No rotation until the end, so that these keys open every row. The lock and the slot end with the connection.
  await client.query(`select pg_advisory_lock_shared(${ROTATION})`);
  yield textEntry("secrets.json", `${JSON.stringify(readSecrets(dataDir), null, 2)}\n`);
  // The slot keeps Postgres from reusing the log's files before they are copied.
  await client.query("select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
  const started = await client.query<{ lsn: string }>("select pg_backup_start('bhuktani', fast => true) as lsn");
  yield* folderEntries(dataDir, "postgres");

  const { rows } = await client.query<{ labelfile: string; first: string; last: string }>(
    "select labelfile, pg_walfile_name($1) as first, pg_walfile_name(lsn - 1) as last from pg_backup_stop(false)",
    [started.rows[0]?.lsn],
  );
  const [stopped] = rows;
  if (!stopped) throw new Error("Postgres did not say where the backup ends.");
  yield textEntry("postgres/backup_label", stopped.labelfile);
  for (const segment of await readdir(path.join(dataDir, "postgres/pg_wal"))) {
    if (!/^[0-9A-F]{24}$/.test(segment) || segment < stopped.first || segment > stopped.last) continue;
    const name = `postgres/pg_wal/${segment}`;
    yield* fileEntry(name, await open(path.join(dataDir, name)));
  }
}

/** Writes the running database of `dataDir`, and the secrets that open it, to one file. */
export function backUp(superuserUrl: string, dataDir: string, file: string, now: Date): Promise<void> {
  return withClient(superuserUrl, (client) => writeArchive(file, backupEntries(client, dataDir), now));
}
