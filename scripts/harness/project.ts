import { readFile } from "node:fs/promises";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { withClient } from "@/server/platform/db/client";
import { startAuth } from "@/server/platform/embedded/auth";
import { clusterDirectory, SUPERUSER, startPostgres } from "@/server/platform/embedded/postgres";
import { imitateHostedRoles } from "@/server/platform/embedded/roles";
import { loadSecrets } from "@/server/platform/embedded/secrets";
import { migrate } from "@/server/runtime/migrate";

export type Environment = Record<string, string>;

/** A Postgres and an Auth server that Bhuktani takes for a Supabase project. */
export interface Project {
  /** The four settings that point Bhuktani here. */
  env: Environment;
  /** As the ordinary role that Bhuktani uses. */
  databaseUrl: string;
  superuserUrl: string;
  /** Takes Postgres away for `downMs`. After a "crash", which is kill -9, it has to recover from its log. */
  restart(how: "clean" | "crash", downMs: number): Promise<void>;
}

/** Fills a database that has no schema yet, as an earlier release would have left it. */
export type Seed = (urls: Pick<Project, "databaseUrl" | "superuserUrl">) => Promise<void>;

/** Starts a migrated project in `folder`. Nothing brings its Postgres back but `restart`. */
export async function startProject(
  resources: AsyncDisposableStack,
  folder: string,
  siteUrl: string,
  seed?: Seed,
): Promise<Project> {
  const secrets = await loadSecrets(folder, true);
  const postgres = await startPostgres(folder, secrets.database_password);
  resources.defer(postgres.stop);
  const superuserUrl = postgres.url(SUPERUSER);
  const databaseUrl = postgres.url("postgres");
  const auth = await startAuth(superuserUrl, siteUrl, secrets);
  resources.defer(auth.stop);
  await withClient(superuserUrl, (client) => imitateHostedRoles(client, secrets.database_password));
  await seed?.({ databaseUrl, superuserUrl });
  await migrate(databaseUrl);

  async function crash(): Promise<void> {
    const pidFile = await readFile(path.join(clusterDirectory(folder), "postmaster.pid"), "utf8");
    process.kill(Number.parseInt(pidFile, 10), "SIGKILL");
  }

  let restarting = Promise.resolve();
  // Or a restart in hand would bring Postgres back after it was stopped for good.
  resources.defer(() => restarting.catch(() => {}));
  return {
    env: {
      DATABASE_URL: databaseUrl,
      SUPABASE_URL: auth.url,
      SUPABASE_PUBLISHABLE_KEY: secrets.publishable_key,
      BHUKTANI_MASTER_KEY: secrets.master_keys.join(","),
    },
    databaseUrl,
    superuserUrl,
    restart(how, downMs) {
      restarting = (how === "clean" ? postgres.stop() : crash()).then(() => delay(downMs)).then(postgres.revive);
      return restarting;
    },
  };
}
