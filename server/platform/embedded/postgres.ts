import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { mkdtemp, open, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import getPort from "get-port";
import lockfile from "proper-lockfile";
import { SetupError } from "@/server/platform/config/setup-error";
import { createLauncher, type Launcher } from "./postgres-launcher";
import { readSecrets } from "./secrets";

/** As on hosted Supabase, `postgres` is an ordinary role and this one is the superuser. */
export const SUPERUSER = "supabase_admin";

/** Enough for recovery after a crash on a slow disk. */
const PATIENCE_MS = 60_000;
const CHECK_EVERY_MS = 25;
/** After this, the lock of a process that was killed while launching is taken over. */
const STALE_LOCK_MS = 5000;

export interface Postgres {
  url(user: string, database?: string): string;
  /** Starts it again if it has died, on the same port, so that every address handed out stays good. */
  revive(): Promise<void>;
  stop(): Promise<void>;
}

/** Postgres's own settings, by name. */
type Tuning = Record<string, string | number>;

interface Runner {
  launcher: Launcher;
  tuning: Tuning;
}

interface Postmaster {
  pid: number;
  port: number;
  isReady: boolean;
}

export function clusterDirectory(dataDir: string): string {
  return path.join(dataDir, "postgres");
}

/** For a command that would otherwise make a new installation, and then work on that. */
export function assertHasData(dataDir: string): void {
  if (existsSync(clusterDirectory(dataDir))) return;
  throw new SetupError(
    `${dataDir} holds no embedded database. Set BHUKTANI_DATA_DIR to the folder that does, or start Bhuktani to make one.`,
  );
}

function isPostgresProcess(pid: number): boolean {
  try {
    // After a reboot the number may be another program's, and a killed process lingers until it is reaped.
    if (process.platform === "linux") return /^\d+ \(postgres\) [^Z]/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
    if (process.platform === "darwin") return execFileSync("ps", ["-o", "comm=", "-p", `${pid}`]).includes("postgres");
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function readIfThere(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

function findPostmaster(directory: string): Postmaster | null {
  const lines = readIfThere(path.join(directory, "postmaster.pid")).split("\n");
  const pid = Number(lines[0]);
  if (!(pid > 0) || !isPostgresProcess(pid)) return null;
  return { pid, port: Number(lines[3]), isReady: lines[7]?.trim() === "ready" };
}

/** Postgres keeps its last command line. Processes that outlived it still expect it on that port. */
function lastPort(directory: string): number | undefined {
  return Number(/"port=(\d+)"/.exec(readIfThere(path.join(directory, "postmaster.opts")))?.[1]) || undefined;
}

async function createCluster(launcher: Launcher, directory: string, password: string): Promise<void> {
  // Built aside and renamed, so that an interrupted first start leaves no half cluster.
  const draft = await mkdtemp(`${directory}-new-`);
  await launcher.own(draft);
  const flags = ["-U", SUPERUSER, "--auth=trust", "--encoding=UTF8", "--locale=C"];
  const initdb = launcher.spawn(
    "initdb",
    draft,
    [...flags, "--locale-provider=builtin", "--builtin-locale=C.UTF-8"],
    ["ignore", "ignore", "pipe"],
  );
  const [complaints, [code]] = await Promise.all([initdb.stderr ? text(initdb.stderr) : "", once(initdb, "close")]);
  if (code !== 0) throw new SetupError(`Could not create the embedded database:\n${complaints}`);

  // The password goes in over a pipe before the server ever listens, so that it touches no file or argument list.
  const single = launcher.spawn("postgres", draft, ["--single", "postgres"], ["pipe", "ignore", "ignore"]);
  single.stdin?.end(`alter role ${SUPERUSER} password '${password}'\n`);
  await once(single, "close");
  await writeFile(path.join(draft, "pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
  await rename(draft, directory).catch(() => rm(draft, { recursive: true }));
}

async function launch(
  { launcher, tuning }: Runner,
  directory: string,
  logFile: string,
  port: number,
): Promise<{ hasExited(): boolean }> {
  await launcher.own(directory);
  const settings = {
    port,
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    max_connections: 200,
    // An installed build may have it, and compiling takes longer than any of our queries.
    jit: "off",
    // A failing statement's details can hold the row that it was writing.
    log_error_verbosity: "terse",
    log_min_error_statement: "panic",
    ...tuning,
  };
  const log = await open(logFile, "a", 0o600);
  const flags = Object.entries(settings).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  // Postgres would take the number in a stale file for a live server, if another program or a zombie has it now.
  rmSync(path.join(directory, "postmaster.pid"), { force: true });
  const child = launcher.spawn("postgres", directory, flags, ["ignore", log.fd, log.fd]);
  await once(child, "spawn");
  child.unref();
  await log.close();
  return { hasExited: () => child.exitCode !== null || child.signalCode !== null };
}

async function launchUntilReady(runner: Runner, dataDir: string, neededPort?: number): Promise<Postmaster> {
  const directory = clusterDirectory(dataDir);
  const logFile = path.join(dataDir, "postgres.log");
  let child: { hasExited(): boolean } | undefined;
  let launches = 0;
  for (let waited = 0; waited < PATIENCE_MS; waited += CHECK_EVERY_MS) {
    const postmaster = findPostmaster(directory);
    if (postmaster?.isReady) return postmaster;
    if (!postmaster && (!child || child.hasExited())) {
      // A launch can lose its port to another process, or meet backends of a killed server that are still leaving.
      if (launches === 5) break;
      const port = neededPort ?? (launches === 0 ? lastPort(directory) : undefined);
      await delay(200 * launches++);
      child = await launch(runner, directory, logFile, port ?? (await getPort({ host: "127.0.0.1" })));
    }
    await delay(CHECK_EVERY_MS);
  }
  const lastLines = readIfThere(logFile).split("\n").slice(-12).join("\n");
  throw new SetupError(`The embedded database did not start. The end of ${logFile}:\n${lastLines}`);
}

/** One process launches at a time. Two at once could each take the other's new pid file for a stale one. */
export async function whileNoneLaunches<T>(dataDir: string, work: () => Promise<T>): Promise<T> {
  const retries = { retries: PATIENCE_MS / CHECK_EVERY_MS, factor: 1, minTimeout: CHECK_EVERY_MS };
  // A lock that its holder was too stalled to renew is no reason to end the process.
  const options = { retries, realpath: false, stale: STALE_LOCK_MS, onCompromised: () => {} };
  const release = await lockfile.lock(clusterDirectory(dataDir), options).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ELOCKED") throw error;
    throw new SetupError(`Another process is starting or restoring the database in ${dataDir}. Wait for it.`);
  });
  try {
    return await work();
  } finally {
    await release().catch(() => {});
  }
}

async function waitUntilReady(runner: Runner, dataDir: string, neededPort?: number): Promise<Postmaster> {
  const running = findPostmaster(clusterDirectory(dataDir));
  if (running?.isReady) return running;
  return whileNoneLaunches(dataDir, () => launchUntilReady(runner, dataDir, neededPort));
}

function urlAt(port: number, password: string): Postgres["url"] {
  return (user, database = "postgres") => `postgresql://${user}:${password}@127.0.0.1:${port}/${database}`;
}

export async function stopPostgres(dataDir: string): Promise<void> {
  const pid = findPostmaster(clusterDirectory(dataDir))?.pid;
  if (!pid) return;
  process.kill(pid, "SIGINT");
  while (isPostgresProcess(pid)) await delay(CHECK_EVERY_MS);
}

/** The data folder's Postgres, if it is running. This starts nothing. */
export function findPostgres(dataDir: string): Omit<Postgres, "revive"> | null {
  const port = findPostmaster(clusterDirectory(dataDir))?.port;
  if (port === undefined) return null;
  return { url: urlAt(port, readSecrets(dataDir).database_password), stop: () => stopPostgres(dataDir) };
}

/** Starts the data folder's Postgres, or joins it if it is running, as it is after its starter was killed. */
export async function startPostgres(dataDir: string, password: string, tuning: Tuning = {}): Promise<Postgres> {
  const launcher = await createLauncher();
  const directory = clusterDirectory(dataDir);
  if (!existsSync(directory)) await createCluster(launcher, directory, password);
  const { port } = await waitUntilReady({ launcher, tuning }, dataDir);

  return {
    url: urlAt(port, password),
    async revive() {
      if ((await waitUntilReady({ launcher, tuning }, dataDir, port)).port !== port) {
        throw new SetupError("The embedded database has moved to another port. Start Bhuktani again.");
      }
    },
    stop: () => stopPostgres(dataDir),
  };
}
