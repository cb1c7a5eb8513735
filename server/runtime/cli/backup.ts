import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { Command } from "commander";
import type { Settings } from "@/server/platform/config/settings";
import { SetupError } from "@/server/platform/config/setup-error";
import { assertNotMoved } from "@/server/platform/embedded/moved";
import { readSettings } from "@/server/runtime/settings";
import { print } from "./output";

function embeddedSettings(): Settings {
  const settings = readSettings(process.env);
  if (settings.outside) {
    throw new SetupError(
      "This command is for the embedded database, and the settings name a Supabase project. " +
        "Use the project's own backups, or pg_dump.",
    );
  }
  assertNotMoved(settings.dataDir);
  return settings;
}

function chooseFile(given: string, now: Date): string {
  const isFolder = /[/\\]$/.test(given) || statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const dated = `bhuktani-backup-${now.toISOString().replace(/:|\.\d+/g, "")}.tar.gz`;
  const file = path.resolve(given, isFolder ? dated : "");
  if (existsSync(file)) throw new SetupError(`${file} already exists. Give another name, or a folder.`);
  if (!existsSync(path.dirname(file)))
    throw new SetupError(`There is no folder ${path.dirname(file)}. Create it first.`);
  return file;
}

/** A full disk or a missing permission is the operator's to mend, and needs no stack. */
function explaining(outcome: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    if (!(error instanceof SetupError) && error.syscall === undefined) throw error;
    throw new SetupError(`${outcome} ${error.message}`);
  };
}

export const backupCommand = new Command("backup")
  .description("write the embedded database and its secrets to one file, also while Bhuktani runs")
  .argument("[file]", "a new file, or a folder to put a dated one in", ".")
  .action(async (given: string, _: object, command: Command) => {
    const settings = embeddedSettings();
    const { backUp } = await import("@/server/platform/embedded/backup");
    const { openEmbedded } = await import("@/server/platform/embedded/open");
    const { assertHasData, clusterDirectory, SUPERUSER } = await import("@/server/platform/embedded/postgres");
    assertHasData(settings.dataDir);
    const now = new Date();
    const file = chooseFile(given, now);
    if (file.startsWith(clusterDirectory(settings.dataDir) + path.sep)) {
      throw new SetupError("A backup cannot be written inside the database that it copies. Give another folder.");
    }
    const { postgres, stop } = await openEmbedded(settings, "command");
    await backUp(postgres.url(SUPERUSER), settings.dataDir, file, now)
      .catch(explaining("No backup was made."))
      .finally(stop);
    const { size } = statSync(file);
    print(
      command,
      { file, bytes: size, created_at: now },
      `Backed up to ${file} (${(size / 1e6).toFixed(1)} MB).\n` +
        "It holds the master key. Keep it on another machine, where only you can read it.",
    );
  });

export const restoreCommand = new Command("restore")
  .description("make a backup the embedded database, while Bhuktani is stopped")
  .argument("<file>", "a file that `bhuktani backup` made, or - for standard input")
  .option("--replace", "restore although the data folder has data, which is then kept in a folder inside it")
  .action(async (given: string, options: { replace?: true }, command: Command) => {
    const { dataDir } = embeddedSettings();
    const file = given === "-" ? given : path.resolve(given);
    if (file !== "-" && !statSync(file, { throwIfNoEntry: false })?.isFile()) {
      throw new SetupError(`There is no file ${file}.`);
    }
    const { restore } = await import("@/server/platform/embedded/restore");
    const restored = await restore(file, dataDir, options.replace ?? false).catch(explaining("Nothing was restored."));
    const lines = [
      `Restored the backup of ${restored.created_at} into ${dataDir}.`,
      `Merchants: ${restored.merchants}. Payments: ${restored.payments}.`,
      ...(restored.replaced ? [`The data that was there is kept in ${restored.replaced}.`] : []),
      "Start Bhuktani. Payments made after the backup are not in it: look for them in the providers' statements.",
      "Access is as it was then, too. Revoke again any key, member, password or second factor that was ended since.",
    ];
    print(command, restored, lines.join("\n"));
  });
