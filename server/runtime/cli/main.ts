import { Command } from "commander";
import { AppError } from "@/lib/errors";
import { SetupError } from "@/server/platform/config/setup-error";
import { isAtConnectionLimit, MAKE_ROOM } from "@/server/platform/db/limit";
import { adminCommand } from "./admin";
import { backupCommand, restoreCommand } from "./backup";
import { channelCommand } from "./channel";
import { credentialsCommand } from "./credentials";
import { demoCommand } from "./demo";
import { doctorCommand } from "./doctor";
import { importCommand } from "./import";
import { listenCommand } from "./listen";
import { masterKeyCommand } from "./master-key";
import { merchantCommand } from "./merchant";
import { moveCommand } from "./move";
import { print, wantsJson } from "./output";
import { reconcileCommand } from "./reconcile";
import { secondFactorCommand } from "./second-factor";
import { buildCommand, migrateCommand, startCommand, workerCommand } from "./start";
import { triggerCommand } from "./trigger";
import { verifyEsewaCommand } from "./verify-esewa";

const program = new Command("bhuktani")
  .description("An open, self-hostable payment gateway for Nepal")
  .option("--json", "print the result as one line of JSON")
  .hook("preAction", (self) => {
    // Next and the embedded Auth write to the console, and a pipe that expects JSON must get nothing else.
    if (wantsJson(self)) Object.assign(console, { log: console.error, info: console.error });
  });

for (const command of [
  startCommand,
  workerCommand,
  migrateCommand,
  buildCommand,
  doctorCommand,
  backupCommand,
  restoreCommand,
  moveCommand,
  merchantCommand,
  credentialsCommand,
  channelCommand,
  importCommand,
  reconcileCommand,
  verifyEsewaCommand,
  masterKeyCommand,
  adminCommand,
  secondFactorCommand,
  demoCommand,
  listenCommand,
  triggerCommand,
]) {
  program.addCommand(command);
}

try {
  await program.parseAsync();
} catch (thrown) {
  process.exitCode = 1;
  const error = isAtConnectionLimit(thrown)
    ? new SetupError(`The database has no free connection: ${thrown.message}. ${MAKE_ROOM}`)
    : thrown;
  if (error instanceof SetupError || error instanceof AppError) {
    if (wantsJson(program)) print(program, { error: { message: error.message } }, "");
    console.error(error.message);
  } else {
    console.error(error instanceof Error ? error.stack : error);
  }
}
// Next keeps handles open after it has closed. The empty write lets what is queued for a pipe go out first.
process.stdout.write("", () => process.exit());
