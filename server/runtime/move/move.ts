import type pg from "pg";
import type { Backend } from "@/server/platform/config/backend";
import { SetupError } from "@/server/platform/config/setup-error";
import { keyHolders } from "@/server/platform/crypto/key-holders";
import { sealedTables } from "@/server/platform/crypto/sealed-rows";
import { createVault, listKeys, type SealedRow, type Vault } from "@/server/platform/crypto/vault";
import { transact, withClient } from "@/server/platform/db/client";
import { copyTable, type Ends, type Row } from "./copy-table";
import { copyUsers } from "./copy-users";

/** Rows copied, by table. */
export type Moved = Record<string, number>;

// Jobs stay behind too: each is only a wake-up for a row that says when it is due, and the worker's sweep finds those.
const TABLES = `
  select format('%s.%I', relnamespace::regnamespace, relname) as name from pg_class
  where relnamespace in ('public'::regnamespace, 'private'::regnamespace) and relkind in ('r', 'p') and not relispartition
    and relpersistence = 'p' and oid <> 'private.worker_heartbeats'::regclass
  order by 1`;

/**
 * Runs `load` with no foreign key or trigger in its way, and then checks every key. A role that is no superuser cannot
 * switch the checks off, but it owns these tables, and all of this happens inside one transaction.
 */
async function withoutChecks(target: pg.Client, tables: string[], load: () => Promise<void>): Promise<void> {
  const { rows: keys } = await target.query<{ drop: string; add: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
            format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where contype = 'f' and conparentid = 0 and conrelid = any($1::regclass[])`,
    [tables],
  );
  const triggers = (verb: string): string[] => tables.map((table) => `alter table ${table} ${verb} trigger user`);
  await target.query([...keys.map(({ drop }) => drop), ...triggers("disable")].join(";"));
  await load();
  await target.query([...keys.map(({ add }) => add), ...triggers("enable")].join(";"));
}

async function copySequences({ source, target }: Ends): Promise<void> {
  const { rows } = await source.query<{ name: string; last_value: string }>(
    `select format('%I.%I', schemaname, sequencename) as name, last_value::text from pg_sequences
     where schemaname in ('public', 'private') and last_value is not null`,
  );
  for (const { name, last_value } of rows)
    await target.query("select setval($1::regclass, greatest($2::bigint, nextval($1::regclass)))", [name, last_value]);
}

function reseal(vault: Vault, table: SealedRow["table"], row: Row): Row {
  const { id, sealed } = row;
  if (!id || !sealed) return row;
  try {
    return { ...row, sealed: vault.seal({ table, id }, vault.open({ table, id }, sealed)) };
  } catch {
    throw new SetupError(`Row ${id} of ${table} does not open with the data folder's master key. Nothing was moved.`);
  }
}

async function copyAll(ends: Ends, vault: Vault): Promise<Moved> {
  const { source, target } = ends;
  const tables = (await source.query<{ name: string }>(TABLES)).rows.map(({ name }) => name);
  await source.query(`lock table ${tables.join(", ")} in share mode`);
  if ((await keyHolders(source)).length > 0) {
    throw new SetupError("A worker or a command is still using the embedded database. Stop it, and run this again.");
  }
  await target.query("set local statement_timeout = 0; lock table public.merchants");
  if ((await target.query("select from public.merchants limit 1")).rowCount) {
    throw new SetupError(
      "The project already has merchants, and two installations cannot be merged. Use a new project.",
    );
  }

  // A project that was started once has made its own, and browsers are subscribed with the source's.
  await target.query("delete from private.push_keys");
  const sealed = await sealedTables(source);
  const moved: Moved = { "auth.users": await copyUsers(ends) };
  await withoutChecks(target, tables, async () => {
    for (const name of tables) {
      const table = sealed.find((candidate) => candidate.table === name)?.table;
      moved[name] = await copyTable(ends, name, (row) => (table ? reseal(vault, table, row) : row));
    }
  });
  await copySequences(ends);
  return moved;
}

/** Copies one migrated installation into another that is empty, wholly or not at all, under the second's master key. */
export function moveInstallation(from: Backend, to: Backend): Promise<Moved> {
  const vault = createVault([...listKeys(to.masterKeys), ...listKeys(from.masterKeys)]);
  return withClient(from.databaseUrl, (source) =>
    withClient(to.databaseUrl, (target) =>
      transact(source, () => transact(target, () => copyAll({ source, target }, vault))),
    ),
  );
}
