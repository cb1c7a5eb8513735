import { Command, InvalidArgumentError, Option } from "commander";
import { type CommonFlags, runHarness, wholeNumber } from "@/scripts/harness/command";
import { provePayments } from "./payments";
import { provePoller } from "./poller";
import { COUNTS, type Count } from "./sabotage";

interface Flags extends CommonFlags {
  payments: number;
  seed: number;
  poller: boolean;
  sabotage?: Count[];
  openAttempts?: number;
}

function countNames(text: string): Count[] {
  const names = text === "all" ? COUNTS : text.split(",").map((name) => name.trim());
  const counts = COUNTS.filter((count) => names.includes(count));
  if (counts.length < names.length) throw new InvalidArgumentError(`Give all, or some of ${COUNTS.join(", ")}.`);
  return counts;
}

const command = new Command("npm run chaos --")
  .description(
    "Take payments under faults, then compare the providers' books, the ledger, the accounts, the webhooks and the messages.",
  )
  .option("--payments <count>", "how many payments to make", wholeNumber(100, 20_000), 2000)
  .option("--seed <number>", "decides what each shopper does, and when each fault strikes", wholeNumber(0, 2 ** 32), 1)
  .option("--sabotage <counts>", "break what these counts watch, or `all`, to show that they can fail", countNames)
  .option("--no-poller", "the same as --sabotage lost")
  .addOption(
    new Option("--open-attempts <count>", "instead, measure the poller with this many unpaid attempts")
      .argParser(wholeNumber(100, 50_000))
      .conflicts(["payments", "poller", "sabotage"]),
  );

await runHarness<Flags>(command, 3 * 3600, ({ openAttempts, poller, sabotage = [], ...flags }, resources) =>
  openAttempts
    ? provePoller({ ...flags, openAttempts }, resources)
    : provePayments({ ...flags, sabotaged: poller ? sabotage : [...new Set<Count>(["lost", ...sabotage])] }, resources),
);
