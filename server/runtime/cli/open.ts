import type { Mode } from "@/lib/mode";
import type { App } from "@/server/platform/app";
import type { Backend } from "@/server/platform/config/backend";
import { assertSafeDatabaseUrl } from "@/server/platform/config/database-url";
import type { Settings } from "@/server/platform/config/settings";
import { SetupError } from "@/server/platform/config/setup-error";
import { holdKeys, type KeyHolder, keyHolders } from "@/server/platform/crypto/key-holders";
import { keyVersion, listKeys } from "@/server/platform/crypto/vault";
import { connectClient, withClient } from "@/server/platform/db/client";
import { isAtConnectionLimit } from "@/server/platform/db/limit";
import { assertNotMoved } from "@/server/platform/embedded/moved";
import { finishRotation } from "@/server/platform/embedded/rotate";
import { COMMAND_LINE, loadTenant, type Tenant } from "@/server/platform/tenant";
import { assertIsProject, assertKeysOpenSecrets, explainNoConnection } from "@/server/runtime/assert-backend";
import { migrate } from "@/server/runtime/migrate";
import { type OpenApp, openApp } from "@/server/runtime/open-app";
import { readSettings } from "@/server/runtime/settings";
import { stopWith } from "./until-stopped";

export type Resources = AsyncDisposableStack;

async function assertReachable({ databaseUrl }: Backend): Promise<void> {
  const client = await connectClient(databaseUrl).catch((error: NodeJS.ErrnoException) => {
    if (isAtConnectionLimit(error)) throw error;
    throw new SetupError(
      `Cannot connect to the database in DATABASE_URL: ${error.message || error.code}. ${explainNoConnection(error)}`,
    );
  });
  await assertIsProject(client).finally(() => client.end());
}

/** The Supabase project in the settings, or else the embedded services, which `resources` then stops. */
export async function openBackend(
  resources: Resources,
  settings: Settings,
  purpose: "server" | "command",
): Promise<Backend> {
  if (settings.outside) {
    assertSafeDatabaseUrl(settings.outside.databaseUrl, settings);
    await assertReachable(settings.outside);
    return settings.outside;
  }
  assertNotMoved(settings.dataDir);
  const { openEmbedded } = await import("@/server/platform/embedded/open");
  const embedded = await openEmbedded(settings, purpose, stopWith);
  resources.defer(embedded.stop);
  return embedded.backend;
}

/** Not a refusal: the others may be the very processes that this one is replacing. */
function warnOfOlderProcesses({ log }: App, { masterKeys }: Backend, holders: KeyHolder[]): void {
  const [key = ""] = listKeys(masterKeys).map(keyVersion);
  if (holders.some(({ opens }) => !opens.includes(key))) {
    log.warn({ key }, "another process lacks this master key and cannot read what it seals; restart it with the key");
  }
}

export async function openMigratedApp(
  resources: Resources,
  settings: Settings,
  purpose: "server" | "command",
): Promise<OpenApp & { backend: Backend }> {
  const backend = await openBackend(resources, settings, purpose);
  await migrate(backend.databaseUrl);
  if (!settings.outside && purpose === "server") await finishRotation(backend.databaseUrl, settings.dataDir);
  // In this order, a rotation either sees this process, or has written rows that the check sees.
  resources.defer(await holdKeys(backend));
  await withClient(backend.databaseUrl, (client) => assertKeysOpenSecrets(client, settings, backend.masterKeys));
  const holders = settings.outside ? await withClient(backend.databaseUrl, keyHolders) : [];
  const opened = await openApp(settings, backend);
  resources.defer(opened.close);
  warnOfOlderProcesses(opened.app, backend, holders);
  return { ...opened, backend };
}

/** Runs a short command against the same data as the server, whether or not that is running. */
export async function withApp<T>(work: (app: App) => Promise<T>): Promise<T> {
  await using resources = new AsyncDisposableStack();
  const { app } = await openMigratedApp(resources, readSettings(process.env), "command");
  return await work(app);
}

/** The same, as one merchant in one mode. */
export function withTenant<T>(merchantId: string, mode: Mode, work: (tenant: Tenant) => Promise<T>): Promise<T> {
  return withApp(async (app) => work(await loadTenant(app, { merchantId, mode }, COMMAND_LINE)));
}
