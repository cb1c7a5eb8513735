import { Command } from "commander";
import { SetupError } from "@/server/platform/config/setup-error";
import { type Rotation, rotateOutside } from "@/server/platform/crypto/rotate";
import { listKeys } from "@/server/platform/crypto/vault";
import { withClient } from "@/server/platform/db/client";
import { rotateEmbedded } from "@/server/platform/embedded/rotate";
import { assertKeysOpenSecrets } from "@/server/runtime/assert-backend";
import { migrate } from "@/server/runtime/migrate";
import { readSettings } from "@/server/runtime/settings";
import { openBackend } from "./open";
import { print } from "./output";

function describe({ key, resealed, retired, kept, unreadable }: Rotation, isOutside: boolean): string {
  const whenRetired = isOutside
    ? "Nothing needs it. Take it out of BHUKTANI_MASTER_KEY, and keep it as long as the backups made before now."
    : "It has been removed.";
  const whenRunning = isOutside
    ? "a process still seals with it, or has just done so. Restart each with the new key first, then run this again."
    : "Bhuktani is running. Its next start removes it.";
  const whyKept = unreadable.length > 0 ? "some rows could not be moved." : whenRunning;
  return [
    `Secrets encrypted again with master key ${key}: ${resealed}.`,
    ...retired.map((version) => `Key ${version} is retired. ${whenRetired}`),
    ...kept.map((version) => `Key ${version} must stay for now: ${whyKept}`),
    ...unreadable.map(({ table, id }) => `Row ${id} of ${table} is damaged and does not open. Restore or delete it.`),
  ].join("\n");
}

export const masterKeyCommand = new Command("master-key").description("manage the key that encrypts stored secrets");

masterKeyCommand
  .command("rotate")
  .description("encrypt every stored secret again with a new key; safe to interrupt and to repeat")
  .action(async (_: object, command: Command) => {
    const settings = readSettings(process.env);
    const outsideKeys = settings.outside && listKeys(settings.outside.masterKeys);
    if (outsideKeys?.length === 1) {
      throw new SetupError(
        "BHUKTANI_MASTER_KEY holds one key, so there is none to move to. Make one with `openssl rand -base64 32`, " +
          "set BHUKTANI_MASTER_KEY=NEW,OLD, restart Bhuktani, and run this again.",
      );
    }
    await using resources = new AsyncDisposableStack();
    const backend = await openBackend(resources, settings, "command");
    await migrate(backend.databaseUrl);
    await withClient(backend.databaseUrl, (client) => assertKeysOpenSecrets(client, settings, backend.masterKeys));
    const rotation = outsideKeys
      ? await rotateOutside(backend.databaseUrl, outsideKeys)
      : await rotateEmbedded(backend.databaseUrl, settings.dataDir);
    print(command, rotation, describe(rotation, outsideKeys !== null));
    if (rotation.unreadable.length > 0) process.exitCode = 1;
  });
