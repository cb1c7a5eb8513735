import { existsSync } from "node:fs";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import path from "node:path";
import type pg from "pg";
import type { Backend } from "@/server/platform/config/backend";
import type { Settings } from "@/server/platform/config/settings";
import { SetupError } from "@/server/platform/config/setup-error";
import { withClient } from "@/server/platform/db/client";
import { keepSession, type SessionPlan } from "@/server/platform/db/session";
import { startAuth } from "./auth";
import { clusterDirectory, findPostgres, type Postgres, SUPERUSER, startPostgres } from "./postgres";
import { imitateHostedRoles } from "./roles";
import { loadSecrets, readSecrets } from "./secrets";

export interface Embedded {
  backend: Backend;
  postgres: Postgres;
  stop(): Promise<void>;
}

// Who is using the database is kept in advisory locks, which Postgres releases even for a process that was killed.
const IN_USE = "hashtext('bhuktani.in_use')";
const SERVER = "hashtext('bhuktani.server')";
const SET_UP = "hashtext('bhuktani.set_up')";

/** The system caches the same files as Postgres's buffers do, and gives that memory back when it is needed. */
const SMALL_SERVER = { shared_buffers: "8MB", max_connections: 100 };

async function tryLock(session: pg.Client, key: string): Promise<boolean> {
  const { rows } = await session.query<{ taken: boolean }>(`select pg_try_advisory_lock(${key}) as taken`);
  return rows[0]?.taken === true;
}

/** As against a connection that Postgres refuses while it recovers, which passes. */
function isSetupFailure(error: unknown): error is Error {
  return error instanceof SetupError || (error instanceof Error && "code" in error && error.code === "ENOENT");
}

export async function createDataFolder(dataDir: string): Promise<void> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 }).catch((error: Error) => {
    throw new SetupError(
      `Cannot create the data folder (${error.message}). Set BHUKTANI_DATA_DIR to a folder of yours.`,
    );
  });
  // A new folder may be inside the user's own repository, where its secrets must not be committed.
  if ((await readdir(dataDir)).length === 0) await writeFile(path.join(dataDir, ".gitignore"), "*\n");
}

/** Stops a Postgres that a killed server left behind, and refuses if any process is still using it. */
export async function stopIfUnused(dataDir: string): Promise<void> {
  const postgres = findPostgres(dataDir);
  if (!postgres) return;
  await withClient(postgres.url(SUPERUSER), async (client) => {
    if (!(await tryLock(client, IN_USE))) throw new SetupError(`Bhuktani is running on ${dataDir}. Stop it first.`);
    await postgres.stop();
  });
}

/**
 * Starts or joins the data folder's database, with an Auth server on it. The last process to leave stops it.
 * If it dies meanwhile it is started again, and `onLost` hears when that cannot be done.
 */
export async function openEmbedded(
  { dataDir, url }: Pick<Settings, "dataDir" | "url">,
  purpose: "server" | "command",
  onLost: (error: SetupError) => void = () => {},
): Promise<Embedded> {
  await createDataFolder(dataDir);
  const secrets = await loadSecrets(dataDir, !existsSync(clusterDirectory(dataDir)));
  const postgres = await startPostgres(dataDir, secrets.database_password, SMALL_SERVER);
  const plan: SessionPlan = {
    url: postgres.url(SUPERUSER),
    async begin(client) {
      await client.query(`select pg_advisory_lock_shared(${IN_USE})`);
      if (purpose === "server" && !(await tryLock(client, SERVER))) {
        throw new SetupError(
          `Bhuktani is already running on ${dataDir}. Stop it, or give this one its own BHUKTANI_DATA_DIR.`,
        );
      }
    },
    revive: postgres.revive,
    onBack: () => console.error(`The embedded database stopped, and is running again. Its log is in ${dataDir}.`),
    giveUp(error) {
      if (!isSetupFailure(error)) return false;
      onLost(new SetupError(`The embedded database stopped, and could not be brought back. ${error.message}`));
      return true;
    },
  };
  const session = await keepSession(plan).catch(async (error: unknown) => {
    if (isSetupFailure(error)) throw error;
    // The last process to leave was stopping Postgres just as this one arrived.
    await postgres.revive();
    return keepSession(plan);
  });

  const leave = async (): Promise<void> => {
    const client = await session.release();
    const isLast = await client
      .query(`select pg_advisory_unlock_shared(${IN_USE})`)
      .then(() => tryLock(client, IN_USE))
      // Postgres has just crashed. Anyone who still needs it starts it again.
      .catch(() => true);
    if (isLast) await postgres.stop();
    await client.end();
  };

  try {
    const auth = await withClient(postgres.url(SUPERUSER), async (client) => {
      await client.query(`select pg_advisory_lock(${SET_UP})`);
      const started = await startAuth(postgres.url(SUPERUSER), url, secrets);
      await imitateHostedRoles(client, secrets.database_password);
      return started;
    });
    return {
      postgres,
      backend: {
        databaseUrl: postgres.url("postgres"),
        auth: { url: auth.url, publishableKey: secrets.publishable_key },
        // Read each time, because `master-key rotate` changes them under a running server.
        masterKeys: () => readSecrets(dataDir).master_keys,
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
