import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import type pg from "pg";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import { SetupError } from "@/server/platform/config/setup-error";
import { transact, withClient } from "@/server/platform/db/client";
import { installQueues } from "@/server/platform/jobs/queue";
import { TASKS } from "./tasks";

const DIRECTORY = path.join(PACKAGE_ROOT, "supabase", "migrations");

// The Supabase CLI keeps the same table, so either tool can take over from the other.
const HISTORY = `
  create schema if not exists supabase_migrations;
  create table if not exists supabase_migrations.schema_migrations (version text primary key, statements text[], name text)`;

const HIDE_BOOKKEEPING = `
  do $$ declare target regclass; begin
    for target in
      select oid from pg_class
      where relnamespace in ('pgboss'::regnamespace, 'supabase_migrations'::regnamespace)
        and relkind in ('r', 'p') and not relrowsecurity and pg_has_role(relowner, 'usage')
    loop call private.hide(target); end loop;
  end $$`;

interface Migration {
  file: string;
  version: string;
  name: string;
}

async function appliedVersions(client: pg.Client): Promise<{ version: string }[]> {
  const table = "supabase_migrations.schema_migrations";
  if (!(await client.query("select where to_regclass($1) is not null", [table])).rowCount) return [];
  return (await client.query<{ version: string }>(`select version from ${table} order by version`)).rows;
}

/** What the database lacks. Refuses one that has a migration which this version does not know. */
export async function pendingMigrations(client: pg.Client): Promise<Migration[]> {
  const rows = await appliedVersions(client);
  const files = (await readdir(DIRECTORY)).sort().flatMap((file) => {
    const [, version, name] = /^(\d+)_(.+)\.sql$/.exec(file) ?? [];
    return version && name ? [{ file, version, name }] : [];
  });
  const unknown = rows.find((row) => !files.some(({ version }) => version === row.version));
  if (unknown) {
    throw new SetupError(
      `The database is newer than this Bhuktani: it has migration ${unknown.version}. ` +
        "Run the newer version, or restore the backup from before the upgrade. " +
        "If that migration is another application's, give Bhuktani a project of its own.",
    );
  }
  return files.filter(({ version }) => !rows.some((row) => row.version === version));
}

async function applyPending(client: pg.Client, lastVersion: string | undefined): Promise<string[]> {
  const pending = (await pendingMigrations(client)).filter(({ version }) => version <= (lastVersion ?? version));
  for (const { file, version, name } of pending) {
    const statements = await readFile(path.join(DIRECTORY, file), "utf8");
    await transact(client, async () => {
      await client.query(statements);
      await client.query(
        "insert into supabase_migrations.schema_migrations (version, name, statements) values ($1, $2, $3)",
        [version, name, [statements]],
      );
    }).catch((error: Error) => {
      throw new SetupError(`Migration ${file} failed, and none of it was applied: ${error.message}`);
    });
  }
  return pending.map(({ file }) => file);
}

/** Brings the schema and the job queues up to date, or only as far as `lastVersion`, and answers the files that it applied. */
export function migrate(databaseUrl: string, lastVersion?: string): Promise<string[]> {
  return withClient(databaseUrl, async (client) => {
    // Processes that start together take turns. Closing the connection releases the lock.
    await client.query("select pg_advisory_lock(hashtext('bhuktani.migrate'))");
    await client.query(HISTORY);
    const applied = await applyPending(client, lastVersion);
    await installQueues(client, TASKS);
    await client.query(HIDE_BOOKKEEPING);
    return applied;
  });
}
