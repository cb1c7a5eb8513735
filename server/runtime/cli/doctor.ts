import { Command } from "commander";
import { NOT_CHECKED } from "@/server/runtime/doctor/check";
import type { Result } from "@/server/runtime/doctor/examine";
import { print } from "./output";

function describe(checks: Result[]): string {
  const width = Math.max(...checks.map(({ name }) => name.length));
  const line = (mark: string, name: string, text: string): string =>
    `${mark.padEnd(4)}  ${name.padEnd(width)}  ${text}`;
  const skipped = checks.filter(({ detail }) => detail === NOT_CHECKED).length;
  const failed = checks.filter(({ ok }) => !ok).length - skipped;
  return [
    ...checks.flatMap(({ name, detail, fix }) => {
      if (fix === null) return [line("ok", name, detail)];
      if (detail === NOT_CHECKED) return [line("skip", name, fix)];
      return [line("FAIL", name, detail), line("", "", `Fix: ${fix}`)];
    }),
    "",
    failed === 0
      ? "Every check passed."
      : `${failed} of ${checks.length} checks failed${skipped > 0 ? `, and ${skipped} could not run` : ""}.`,
  ].join("\n");
}

export const doctorCommand = new Command("doctor")
  .description("check a running installation, and name the fix for each fault; changes nothing")
  .action(async (_: object, command: Command) => {
    const { examine } = await import("@/server/runtime/doctor/examine");
    const checks = await examine(process.env);
    print(command, { checks }, describe(checks));
    if (checks.some(({ ok }) => !ok)) process.exitCode = 1;
  });
