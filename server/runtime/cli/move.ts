import { existsSync } from "node:fs";
import { Command } from "commander";
import { SetupError } from "@/server/platform/config/setup-error";
import { markMoved } from "@/server/platform/embedded/moved";
import { secretsFile } from "@/server/platform/embedded/secrets";
import { migrate } from "@/server/runtime/migrate";
import { moveInstallation } from "@/server/runtime/move/move";
import { readSettings } from "@/server/runtime/settings";
import { openBackend } from "./open";
import { print } from "./output";

export const moveCommand = new Command("move")
  .description("copy the embedded database, with its users and secrets, to the Supabase project in the settings")
  .action(async (_: object, command: Command) => {
    const settings = readSettings(process.env);
    if (!settings.outside) {
      throw new SetupError(
        "Name the project to move to: set DATABASE_URL, SUPABASE_URL, SUPABASE_PUBLISHABLE_KEY and BHUKTANI_MASTER_KEY.",
      );
    }
    if (!existsSync(secretsFile(settings.dataDir))) {
      throw new SetupError(
        `${settings.dataDir} holds no embedded database. Set BHUKTANI_DATA_DIR to the folder that does.`,
      );
    }
    await using resources = new AsyncDisposableStack();
    // As a server, so that none is running now and none can start meanwhile.
    const from = await openBackend(resources, { ...settings, outside: null }, "server");
    const to = await openBackend(resources, settings, "command");
    for (const { databaseUrl } of [from, to]) await migrate(databaseUrl);
    const moved = await moveInstallation(from, to);
    await markMoved(settings.dataDir, to.auth.url);

    const counts = Object.entries(moved).flatMap(([table, rows]) => (rows > 0 ? [`  ${table}: ${rows}`] : []));
    const closing = "Start Bhuktani with these settings from now on. Everyone signs in again, with the same password.";
    print(command, { moved }, [`Moved to ${to.auth.url}:`, ...counts, closing].join("\n"));
  });
