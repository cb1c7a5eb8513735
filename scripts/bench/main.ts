// `npm run bench`: the production build against bare baselines. docs/operating/performance.md explains each figure.
import { availableParallelism, cpus, totalmem } from "node:os";
import { Command, InvalidArgumentError } from "commander";
import { type CommonFlags, progress, runHarness } from "@/scripts/harness/command";
import { billing } from "./billing";
import { checkout, creating } from "./requests";
import { roundTrips } from "./round-trips";
import { scale } from "./scale";
import { SIZES } from "./trial";
import { webhooks } from "./webhooks";

interface Flags extends CommonFlags {
  only?: string[];
  smoke?: true;
}

const TRIALS = [creating, roundTrips, checkout, webhooks, billing, scale];
const TARGETS = TRIALS.flatMap(({ targets }) => Object.entries(targets));
const FIGURES = TARGETS.map(([name]) => name);

function figureNames(text: string, earlier: string[] = []): string[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.some((name) => !FIGURES.includes(name))) throw new InvalidArgumentError(`Give ${FIGURES.join(", ")}.`);
  return [...earlier, ...names];
}

const command = new Command("npm run bench --")
  .description("measure the production build, and exit 1 if a figure misses its target")
  .option("--only <figures>", `some of ${FIGURES.join(", ")}`, figureNames)
  .option("--smoke", "only check that the harness runs: the sizes are too small to judge by");

await runHarness<Flags>(command, 3600, async ({ only = FIGURES, smoke, keep = false }, all) => {
  const size = smoke ? "smoke" : "full";
  const wants = (figure: string): boolean => only.includes(figure);
  const measured: Record<string, unknown> = {};
  for (const trial of TRIALS.filter(({ targets }) => Object.keys(targets).some(wants))) {
    await using resources = all.use(new AsyncDisposableStack());
    const figures = await trial.measure({ size: SIZES[size], keep, wants, resources });
    // So that a later trial that fails loses none of these.
    progress(JSON.stringify(figures));
    Object.assign(measured, figures);
  }

  const missed = TARGETS.filter(([name, target]) => {
    const value = Number(measured[name]);
    return wants(name) && !("atLeast" in target ? value >= target.atLeast : value <= target.atMost);
  }).map(([name]) => name);
  const headlines = Object.fromEntries(FIGURES.filter(wants).map((name) => [name, measured[name]]));
  const machine = {
    processor: cpus()[0]?.model,
    cores: availableParallelism(),
    memory_gb: Math.round(totalmem() / 2 ** 30),
    node: process.version,
  };
  return { figures: { ...headlines, missed, size, ...measured, machine }, passed: smoke || missed.length === 0 };
});
