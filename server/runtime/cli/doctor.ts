import { Command } from "commander";
import type { Result } from "@/server/runtime/doctor/examine";
import { print } from "./output";

function describe(checks: Result[]): string {
  const width = Math.max(...checks.map(({ name }) => name.length));
  const line = (mark: string, name: string, text: string): string =>
    `${mark.padEnd(4)}  ${name.padEnd(width)}  ${text}`;
  const failed = checks.filter(({ ok }) => !ok).length;
  return [
    ...checks.flatMap(({ name, detail, fix }) =>
      fix === null ? [line("ok", name, detail)] : [line("FAIL", name, detail), line("", "", `Fix: ${fix}`)],
    ),
    "",
    failed === 0 ? "Every check passed." : `${failed} of ${checks.length} checks failed.`,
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
