// A running process keeps its master keys in memory. It says which in advisory locks, which end when it does.
import type pg from "pg";
import type { Backend } from "@/server/platform/config/backend";
import { transact } from "@/server/platform/db/client";
import { keepSession } from "@/server/platform/db/session";
import { keyVersion, listKeys } from "./vault";

// The first half of a lock's key. The second is a key's version, which is also 32 bits.
const OPENS = 0x62_68_6b_01;
const SEALS = 0x62_68_6b_02;

export interface KeyHolder {
  seals: string;
  opens: string[];
}

/** Runs `work` in a transaction during which no new process can register its keys, so `keyHolders` gains none. */
export function withKeyHoldersLocked<T>(client: pg.Client, work: () => Promise<T>): Promise<T> {
  return transact(client, async () => {
    await client.query("select pg_advisory_xact_lock(hashtext('bhuktani.key_holders'))");
    return work();
  });
}

/** Counts this process among the holders, until the function that it answers is called. */
export async function holdKeys({ databaseUrl, masterKeys }: Backend): Promise<() => Promise<void>> {
  const session = await keepSession({
    url: databaseUrl,
    begin: (client) =>
      withKeyHoldersLocked(client, async () => {
        await client.query(
          `select pg_advisory_lock_shared(purpose, ('x' || version)::bit(32)::int)
           from unnest($1::text[]) with ordinality keys (version, place), unnest(array[${OPENS}, ${SEALS}]) purpose
           where purpose = ${OPENS} or place = 1`,
          [listKeys(masterKeys).map(keyVersion)],
        );
      }),
  });
  return async () => (await session.release()).end();
}

export async function keyHolders(client: pg.Client): Promise<KeyHolder[]> {
  const { rows } = await client.query<KeyHolder>(`
    select min(version) filter (where classid = ${SEALS}) as seals, array_agg(version) as opens
    from pg_locks, lpad(to_hex(objid::bigint), 8, '0') version
    where locktype = 'advisory' and objsubid = 2 and classid in (${OPENS}, ${SEALS})
      and database = (select oid from pg_database where datname = current_database())
    group by pid`);
  return rows;
}
