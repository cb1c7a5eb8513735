// What the npm scripts run. It needs only Node 20, and sets up whatever a task needs that is missing or stale.
import { runToEnd } from "./processes.mjs";
import { buildCli, buildWeb, bundle, install, pinnedNode, tool } from "./setup.mjs";

const [task, ...args] = process.argv.slice(2);

/** @param {string[]} cliArgs @param {"production" | "development"} mode */
function cli(cliArgs, mode = "production") {
  buildCli();
  return runToEnd(pinnedNode(), ["--enable-source-maps", "dist/cli.mjs", ...cliArgs], { NODE_ENV: mode });
}

/** @type {Record<string, () => unknown>} */
const TASKS = {
  start() {
    buildWeb();
    return cli(["start", ...args]);
  },
  dev: () => cli(["start", "--dev", ...args], "development"),
  cli() {
    if (args.includes("start")) buildWeb();
    return cli(args);
  },
  build() {
    buildCli();
    buildWeb();
  },
  script() {
    const [source = "", ...rest] = args;
    return runToEnd(
      pinnedNode(),
      [bundle(source, source.replace(/^scripts\/|\.ts$/g, "").replace("/", "-")), ...rest],
      { NODE_ENV: "production" },
    );
  },
  harness() {
    TASKS.build?.();
    return TASKS.script?.();
  },
  e2e() {
    TASKS.build?.();
    tool("@playwright/test/cli.js", ["test", ...args]);
  },
  test() {
    tool("vitest/vitest.mjs", ["run", "--project", "unit"]);
    tool("vitest/vitest.mjs", ["run", "--project", "integration"]);
    TASKS.e2e?.();
  },
};

const run = TASKS[task ?? ""];
if (!run) throw new Error(`The task must be one of ${Object.keys(TASKS).join(", ")}.`);
install();
await run();
