import type { Command } from "commander";

export function wantsJson(command: Command): boolean {
  return command.optsWithGlobals<{ json?: boolean }>().json === true;
}

/** Prints a command's result: one line of JSON with `--json`, and otherwise the text for people. */
export function print(command: Command, result: object, text: string): void {
  process.stdout.write(`${wantsJson(command) ? JSON.stringify(result) : text}\n`);
}
