import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import type pg from "pg";
import type { Backend } from "@/server/config/backend";
import type { Settings } from "@/server/config/settings";
import { SetupError } from "@/server/config/setup-error";
import { connectClient } from "@/server/db/client";
import { startAuth } from "./auth";
import { clusterDirectory, type Postgres, SUPERUSER, startPostgres } from "./postgres";
import { imitateHostedRoles } from "./roles";
import { loadSecrets } from "./secrets";

export interface Embedded {
  backend: Backend;
  postgres: Postgres;
  stop(): Promise<void>;
}

// Who is using the database is kept in advisory locks, which Postgres releases even for a process that was killed.
const IN_USE = "hashtext('bhuktani.in_use')";
const SERVER = "hashtext('bhuktani.server')";
const SET_UP = "hashtext('bhuktani.set_up')";

async function tryLock(session: pg.Client, key: string): Promise<boolean> {
  const { rows } = await session.query<{ taken: boolean }>(`select pg_try_advisory_lock(${key}) as taken`);
  return rows[0]?.taken === true;
}

/** Starts or joins the data folder's database, with an Auth server on it. The last process to leave stops it. */
export async function openEmbedded(
  { dataDir, url }: Pick<Settings, "dataDir" | "url">,
  purpose: "server" | "command",
): Promise<Embedded> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 }).catch((error: Error) => {
    throw new SetupError(
      `Cannot create the data folder (${error.message}). Set BHUKTANI_DATA_DIR to a folder of yours.`,
    );
  });
  const secrets = await loadSecrets(dataDir, !existsSync(clusterDirectory(dataDir)));
  const postgres = await startPostgres(dataDir, secrets.database_password);
  const session = await connectClient(postgres.url(SUPERUSER));
  await session.query(`select pg_advisory_lock_shared(${IN_USE})`);

  const leave = async (): Promise<void> => {
    const isLast = await session
      .query(`select pg_advisory_unlock_shared(${IN_USE})`)
      .then(() => tryLock(session, IN_USE))
      // Our session is gone only if Postgres crashed, which released everyone else's locks too.
      .catch(() => purpose === "server");
    if (isLast) await postgres.stop();
    await session.end();
  };

  try {
    if (purpose === "server" && !(await tryLock(session, SERVER))) {
      throw new SetupError(
        `Bhuktani is already running on ${dataDir}. Stop it, or give this one its own BHUKTANI_DATA_DIR.`,
      );
    }
    await session.query(`select pg_advisory_lock(${SET_UP})`);
    const auth = await startAuth(postgres.url(SUPERUSER), url, secrets);
    await imitateHostedRoles(session, secrets.database_password);
    await session.query(`select pg_advisory_unlock(${SET_UP})`);
    return {
      postgres,
      backend: {
        databaseUrl: postgres.url("postgres"),
        auth: { url: auth.url, publishableKey: secrets.publishable_key },
        masterKeys: secrets.master_keys,
      },
      async stop() {
        await auth.stop();
        await leave();
      },
    };
  } catch (error) {
    await leave();
    throw error;
  }
}
