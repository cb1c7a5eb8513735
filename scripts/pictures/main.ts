// `npm run docs:pictures`: retakes the manual's pictures from the production build, with sample data.
import { writeFile } from "node:fs/promises";
import { Argument, Command } from "commander";
import { progress, runHarness } from "@/scripts/harness/command";
import { DESKTOP_PICTURES } from "./desktop";
import { PHONE_PICTURES } from "./phone";
import { makeSamples } from "./samples";
import { openStudio } from "./studio";

const PICTURES = { ...DESKTOP_PICTURES, ...PHONE_PICTURES };
const MAX_KB = 80;

const command = new Command("docs:pictures").addArgument(
  new Argument("[names...]", "only these pictures").choices(Object.keys(PICTURES)),
);

await runHarness(command, 900, async ({ keep }, resources) => {
  const studio = await openStudio(resources, keep);
  progress("Making the sample data…");
  const samples = await makeSamples(studio);
  const kilobytes: Record<string, number> = {};
  let passed = true;
  for (const [name, take] of Object.entries(PICTURES)) {
    if (command.args.length > 0 && !command.args.includes(name)) continue;
    progress(name);
    try {
      const picture = await take(samples, studio);
      const size = Math.round(picture.length / 1000);
      if (size > MAX_KB) throw new Error(`It is ${size} kB, and the limit is ${MAX_KB}.`);
      await writeFile(`docs/images/${name}.png`, picture);
      kilobytes[name] = size;
    } catch (error) {
      console.error(`${name}.png was not retaken.`, error);
      passed = false;
    }
  }
  return { figures: { kilobytes }, passed };
});
