// One real Postgres for the whole run. Each test file gets its own copy of the migrated database.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { migrate } from "@/server/db/migrate";
import { openEmbedded } from "@/server/embedded/open";
import { SUPERUSER, startPostgres } from "@/server/embedded/postgres";
import { loadSecrets } from "@/server/embedded/secrets";

export default async function setup(project) {
  const dataDir = await mkdtemp(path.join(tmpdir(), "bhuktani-test-"));
  const embedded = await openEmbedded({ dataDir, url: "http://127.0.0.1" }, "command");
  await migrate(embedded.backend.databaseUrl).finally(embedded.stop);

  const secrets = await loadSecrets(dataDir, false);
  const postgres = await startPostgres(dataDir, secrets.database_password);
  project.provide("postgres", {
    secrets,
    superuserUrl: postgres.url(SUPERUSER, ""),
    appUrl: postgres.url("postgres", ""),
  });
  return async () => {
    await postgres.stop();
    await rm(dataDir, { recursive: true });
  };
}
