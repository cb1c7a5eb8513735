import type pg from "pg";
import type { Settings } from "@/server/platform/config/settings";
import { SetupError } from "@/server/platform/config/setup-error";
import { transact, tryConnectClient } from "@/server/platform/db/client";
import { retryAtLimit } from "@/server/platform/db/limit";
import { assertHasData, findPostgres } from "@/server/platform/embedded/postgres";
import { readSecrets } from "@/server/platform/embedded/secrets";
import { readSettings } from "@/server/runtime/settings";
import { type Check, type Finding, type Installation, NOT_CHECKED, reasonOf, TIMEOUT_MS } from "./check";
import { CHECKS } from "./checks";
import { settings as settingsCheck } from "./settings";

export interface Result {
  name: string;
  ok: boolean;
  detail: string;
  fix: string | null;
}

/** A database that is full for longer than this is a finding. */
const WAIT_FOR_CONNECTION_MS = 2000;

/** Starting the embedded database would change its folder, so only a running one is examined. */
function embeddedUrl({ dataDir }: Settings): string {
  assertHasData(dataDir);
  const postgres = findPostgres(dataDir);
  if (!postgres) throw new SetupError(`Bhuktani is not running on ${dataDir}. Start it, and run this again.`);
  return postgres.url("postgres");
}

/** Read by the launcher, or by a command, and not with the rest. */
const LAUNCHER_SETTINGS = ["BHUKTANI_API_KEY", "BHUKTANI_BUILD_DIR", "BHUKTANI_STARTER"];

type Env = Record<string, string | undefined>;

/** The settings, and the variables that are named like settings and were not read. */
function readAll(env: Env): Pick<Installation, "settings" | "unread"> {
  const read = new Set<string | symbol>(LAUNCHER_SETTINGS);
  const settings = readSettings(new Proxy(env, { get: (_, name) => read.add(name) && env[String(name)] }));
  return { settings, unread: Object.keys(env).filter((name) => name.startsWith("BHUKTANI_") && !read.has(name)) };
}

function installationOf(env: Env, now: () => Date, resources: AsyncDisposableStack): Installation {
  const { settings, unread } = readAll(env);
  const databaseUrl = (): string => settings.outside?.databaseUrl ?? embeddedUrl(settings);
  async function connect(): Promise<pg.Client> {
    const deadline = performance.now() + WAIT_FOR_CONNECTION_MS;
    const client = await retryAtLimit(
      () => tryConnectClient(databaseUrl(), TIMEOUT_MS),
      () => performance.now() < deadline,
    );
    return resources.adopt(client, () => client.end());
  }
  let connecting: Promise<pg.Client> | undefined;
  return {
    settings,
    unread,
    now,
    databaseUrl,
    masterKeys: () => settings.outside?.masterKeys ?? readSecrets(settings.dataDir).master_keys,
    async read(work) {
      connecting ??= connect();
      const client = await connecting;
      return transact(client, () => work(client), "begin read only");
    },
  };
}

function findingOf(error: unknown): Finding {
  if (error instanceof SetupError) {
    const [detail = "", ...rest] = error.message.replaceAll("\n", " ").split(/(?<=\.) +(?=[A-Z`])/);
    return rest.length > 0 ? { detail, fix: rest.join(" ") } : { detail: "It cannot run like this.", fix: detail };
  }
  return {
    detail: `It could not finish: ${reasonOf(error)}.`,
    fix: "Run this again. If it lasts, look in the logs of Bhuktani and of the database.",
  };
}

/** Runs every check on the installation that `env` describes. */
export async function examine(
  env: Env,
  now: () => Date = () => new Date(),
  checks: Check[] = CHECKS,
): Promise<Result[]> {
  await using resources = new AsyncDisposableStack();
  let installation: Installation | undefined;
  async function run(check: Check): Promise<Finding> {
    installation ??= installationOf(env, now, resources);
    return check.run(installation);
  }

  const results: Result[] = [];
  /** For each check that did not pass, the one to mend first. */
  const causes = new Map<Check, Check>();
  for (const check of checks) {
    const cause = [settingsCheck, ...(check.needs ?? [])].map((needed) => causes.get(needed)).find(Boolean);
    const finding: Finding = cause
      ? { detail: NOT_CHECKED, fix: `Mend "${cause.name}" first.` }
      : await run(check).catch(findingOf);
    const { detail, fix = null, blocksNothing } = finding;
    if (fix !== null && !blocksNothing) causes.set(check, cause ?? check);
    results.push({ name: check.name, ok: fix === null, detail, fix });
  }
  return results;
}
