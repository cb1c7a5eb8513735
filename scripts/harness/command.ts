import { type Command, InvalidArgumentError } from "commander";
import { untilStopped } from "@/server/runtime/cli/until-stopped";

export interface CommonFlags {
  json?: true;
  keep?: true;
  /** In seconds. */
  timeLimit: number;
}

export interface Outcome {
  figures: object;
  passed: boolean;
}

/** Reads a flag's value as a whole number within bounds. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\d[\d,_]*$/.test(text) ? Number(text.replace(/[,_]/g, "")) : Number.NaN;
    if (!(value >= min && value <= max)) throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    return value;
  };
}

/** On standard error, so that standard output holds the figures alone. */
export function progress(message: string): void {
  console.error(`[${process.uptime().toFixed(0).padStart(4)} s] ${message}`);
}

function lines(figures: object, indent = ""): string[] {
  return Object.entries(figures).flatMap(([name, value]: [string, unknown]) =>
    typeof value === "object" && value !== null
      ? [indent + name, ...lines(value, `${indent}  `)]
      : [`${(indent + name).padEnd(36)} ${value}`],
  );
}

/**
 * Adds the common flags, runs the harness, prints its figures and exits: 0 if it passed, 1 if not, and 2 if it could
 * not finish. What it puts in `resources` is stopped in every case, Ctrl-C and the time limit included.
 */
export async function runHarness<Flags extends CommonFlags>(
  command: Command,
  defaultTimeLimit: number,
  run: (flags: Flags, resources: AsyncDisposableStack) => Promise<Outcome>,
): Promise<void> {
  const flags = command
    .option("--json", "print the figures as one line of JSON")
    .option("--keep", "keep the database and the logs")
    .option("--time-limit <seconds>", "give up after this long", wholeNumber(1, 86_400), defaultTimeLimit)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse()
    .opts() as Flags;
  // The Auth server writes to the console.
  Object.assign(console, { log: console.error, info: console.error });

  const cutShort = Promise.withResolvers<never>();
  setTimeout(() => cutShort.reject(`Not done after ${flags.timeLimit} s. See --time-limit.`), flags.timeLimit * 1000);
  void untilStopped().then(() => cutShort.reject("Stopped."));
  process.on("uncaughtException", cutShort.reject);

  const resources = new AsyncDisposableStack();
  const outcome = await Promise.race([run(flags, resources), cutShort.promise]).catch(console.error);
  await resources.disposeAsync().catch(console.error);
  if (!outcome) process.exit(2);
  const text = flags.json ? JSON.stringify(outcome.figures) : lines(outcome.figures).join("\n");
  process.stdout.write(`${text}\n`, () => process.exit(outcome.passed ? 0 : 1));
}
