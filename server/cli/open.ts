import type { App } from "@/server/app";
import type { Backend } from "@/server/config/backend";
import { readSettings, type Settings } from "@/server/config/settings";
import { SetupError } from "@/server/config/setup-error";
import { withClient } from "@/server/db/client";
import { migrate } from "@/server/db/migrate";
import { openApp } from "@/server/open-app";

export type Resources = AsyncDisposableStack;

async function assertReachable({ databaseUrl }: Backend): Promise<void> {
  const { rows } = await withClient(databaseUrl, (client) =>
    client.query("select to_regclass('auth.users') as users"),
  ).catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(`Cannot connect to the database in DATABASE_URL: ${error.message || error.code}`);
  });
  if (!rows[0]?.users)
    throw new SetupError("The database in DATABASE_URL has no auth.users table. Use a Supabase project's database.");
}

/** The Supabase project in the settings, or else the embedded services, which `resources` then stops. */
export async function openBackend(
  resources: Resources,
  settings: Settings,
  purpose: "server" | "command",
): Promise<Backend> {
  if (settings.outside) {
    await assertReachable(settings.outside);
    return settings.outside;
  }
  const { openEmbedded } = await import("@/server/embedded/open");
  const embedded = await openEmbedded(settings, purpose);
  resources.defer(embedded.stop);
  return embedded.backend;
}

export async function openMigratedApp(
  resources: Resources,
  settings: Settings,
  purpose: "server" | "command",
): ReturnType<typeof openApp> {
  const backend = await openBackend(resources, settings, purpose);
  await migrate(backend.databaseUrl);
  const opened = await openApp(settings, backend);
  resources.defer(opened.close);
  return opened;
}

/** Runs a short command against the same data as the server, whether or not that is running. */
export async function withApp<T>(work: (app: App) => Promise<T>): Promise<T> {
  await using resources = new AsyncDisposableStack();
  const { app } = await openMigratedApp(resources, readSettings(process.env), "command");
  return await work(app);
}
