import { Command, Option } from "commander";
import { type CommonFlags, runHarness, wholeNumber } from "@/scripts/harness/command";
import { provePayments } from "./payments";
import { provePoller } from "./poller";

interface Flags extends CommonFlags {
  payments: number;
  seed: number;
  poller: boolean;
  loseMail?: true;
  openAttempts?: number;
}

const command = new Command("npm run chaos --")
  .description(
    "Take payments under faults, then compare the providers' books, the ledger, the overview, the webhooks and the mail.",
  )
  .option("--payments <count>", "how many payments to make", wholeNumber(100, 20_000), 2000)
  .option("--seed <number>", "decides what each shopper does, and when each fault strikes", wholeNumber(0, 2 ** 32), 1)
  .option("--no-poller", "keep polls from falling due, to show that the run can fail")
  .option("--lose-mail", "lose every other email, to show that `untold` can fail")
  .addOption(
    new Option("--open-attempts <count>", "instead, measure the poller with this many unpaid attempts")
      .argParser(wholeNumber(100, 50_000))
      .conflicts(["payments", "poller", "loseMail"]),
  );

await runHarness<Flags>(command, 3600, ({ openAttempts, ...flags }, resources) =>
  openAttempts ? provePoller({ ...flags, openAttempts }, resources) : provePayments(flags, resources),
);
