import { withClient } from "@/server/platform/db/client";
import { migrate } from "@/server/runtime/migrate";
import { copyDatabase, useWorld } from "@/testing/world";
import { dumpDatabase, restoreDatabase } from "./dump";
import { readMigration, readRelease } from "./release";

/** A database with a release's schema and no rows. */
async function databaseOf(release) {
  const database = await copyDatabase("unmigrated");
  await withClient(database.databaseUrl, async (client) => {
    for (const file of Object.keys(readRelease(release, "migrations.json"))) {
      await client.query(readMigration(file));
      await client.query("insert into supabase_migrations.schema_migrations (version) values ($1)", [
        file.split("_")[0],
      ]);
    }
  });
  return database;
}

/** A world on what a release stored, after today's migrations, at the moment when it was recorded. */
export function useUpgradedWorld(release) {
  const recorded = readRelease(release, "installation.json.br");
  const upgrade = {
    recorded,
    /** The rows straight after the migrations. */
    migrated: null,
    world: useWorld({ BHUKTANI_RATE_LIMIT_LIVE: "100000" }, { startsAt: new Date(recorded.recordedAt), openDatabase }),
    /** The id of the live payment that has this reference. */
    idOf: (reference) => recorded.database.tables["public.payments"].find((row) => row.reference === reference).id,
  };

  async function openDatabase() {
    const database = await databaseOf(release);
    await withClient(database.superuserUrl, (client) => restoreDatabase(client, recorded.database));
    await migrate(database.databaseUrl);
    upgrade.migrated = await withClient(database.superuserUrl, dumpDatabase);
    for (const [name, records] of Object.entries(recorded.providers))
      for (const [key, value] of records) upgrade.world.providers[name].store.records.set(key, value);
    return { ...database, secrets: { ...database.secrets, master_keys: recorded.masterKeys } };
  }
  return upgrade;
}
