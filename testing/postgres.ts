// One real Postgres for the whole run. Each test file gets its own copy of the migrated database.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { withClient } from "@/server/platform/db/client";
import { openEmbedded } from "@/server/platform/embedded/open";
import { SUPERUSER, startPostgres } from "@/server/platform/embedded/postgres";
import { loadSecrets } from "@/server/platform/embedded/secrets";
import { migrate } from "@/server/runtime/migrate";

/** Nothing kills this server, and nothing outlives it. The tests of crashes start their own. */
const THROWAWAY = {
  fsync: "off",
  synchronous_commit: "off",
  full_page_writes: "off",
  wal_level: "minimal",
  max_wal_senders: 0,
};

export default async function setup(project) {
  const dataDir = await mkdtemp(path.join(tmpdir(), "bhuktani-test-"));
  const embedded = await openEmbedded({ dataDir, url: "http://127.0.0.1" }, "command");
  await embedded.stop();

  const secrets = await loadSecrets(dataDir, false);
  const postgres = await startPostgres(dataDir, secrets.database_password, THROWAWAY);
  // With Auth's tables and none of ours, for a test that starts from an earlier release.
  await withClient(postgres.url(SUPERUSER, "template1"), (client) =>
    client.query("create database unmigrated template postgres owner postgres"),
  );
  await migrate(postgres.url("postgres"));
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
