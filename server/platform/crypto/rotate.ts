import type pg from "pg";
import { SetupError } from "@/server/platform/config/setup-error";
import { withClient } from "@/server/platform/db/client";
import { keyHolders, withKeyHoldersLocked } from "./key-holders";
import { type SealedTable, sealedTables, versionsInUse } from "./sealed-rows";
import { createVault, keyVersion, type SealedRow, type Vault } from "./vault";

/** Small, because a request that writes one of these rows waits for the batch. */
const BATCH = 200;

export interface Resealed {
  resealed: number;
  /** Rows that no key opens. They are left as they are. */
  unreadable: SealedRow[];
}

export interface Rotation extends Resealed {
  /** The version of the key that now seals. */
  key: string;
  /** Older keys that nothing needs any longer. */
  retired: string[];
  /** Older keys that a row needs, or that a running process may yet seal with. */
  kept: string[];
}

function resealValue(vault: Vault, row: SealedRow, sealed: string): string | null {
  try {
    return vault.seal(row, vault.open(row, sealed));
  } catch {
    return null;
  }
}

/** One batch commits at a time and every key stays at hand, so stopping anywhere leaves each row readable. */
export async function resealAll(
  client: pg.Client,
  keys: string[],
  beforeBatch: () => Promise<void> = async () => {},
): Promise<Resealed> {
  const vault = createVault(keys);
  const [current] = keys.map(keyVersion);
  const result: Resealed = { resealed: 0, unreadable: [] };

  async function resealAfter({ table, quoted }: SealedTable, lastId: string): Promise<string | undefined> {
    await beforeBatch();
    const { rows } = await client.query<{ id: string; sealed: string }>(
      `select id, sealed from ${quoted} where id > $1 and split_part(sealed, '.', 1) <> $2 order by id limit ${BATCH}`,
      [lastId, current],
    );
    const changes = rows.map(({ id, sealed }) => ({ id, sealed, fresh: resealValue(vault, { table, id }, sealed) }));
    result.unreadable.push(...changes.filter(({ fresh }) => !fresh).map(({ id }) => ({ table, id })));
    // A value that someone has replaced since we read it is theirs to keep.
    const { rowCount } = await client.query(
      `update ${quoted} stored set sealed = fresh
       from json_to_recordset($1) change (id text, sealed text, fresh text)
       where stored.id = change.id and stored.sealed = change.sealed and fresh is not null`,
      [JSON.stringify(changes)],
    );
    result.resealed += rowCount ?? 0;
    return rows.at(-1)?.id;
  }

  for (const table of await sealedTables(client)) {
    let lastId: string | undefined = "";
    while (lastId !== undefined) {
      const from: string = lastId;
      lastId = await withKeyHoldersLocked(client, () => resealAfter(table, from));
    }
  }
  return result;
}

/** Sorts the older keys. Ask who may seal first: a process that leaves after that has committed its rows. */
export async function sortOlderKeys(
  client: pg.Client,
  keys: string[],
  maySeal: string[],
): Promise<Pick<Rotation, "key" | "retired" | "kept">> {
  const needed = new Set([...maySeal, ...(await versionsInUse(client))]);
  const [key = "", ...older] = keys.map(keyVersion);
  return {
    key,
    retired: older.filter((version) => !needed.has(version)),
    kept: older.filter((version) => needed.has(version)),
  };
}

/** Moves every secret of a Supabase project to the first of `keys`, which the operator has given to each process. */
export function rotateOutside(databaseUrl: string, keys: string[]): Promise<Rotation> {
  const [current = ""] = keys.map(keyVersion);
  return withClient(databaseUrl, async (client) => {
    const resealed = await resealAll(client, keys, async () => {
      const behind = (await keyHolders(client)).filter(({ opens }) => !opens.includes(current));
      if (behind.length === 0) return;
      throw new SetupError(
        `Running processes without master key ${current}: ${behind.length}. They could not read what it seals. ` +
          "Restart them with this BHUKTANI_MASTER_KEY, then run this again.",
      );
    });
    const sealing = (await keyHolders(client)).map(({ seals }) => seals);
    return { ...resealed, ...(await sortOlderKeys(client, keys, sealing)) };
  });
}
