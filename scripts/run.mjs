// What the npm scripts run. It needs only Node 20, and sets up whatever a task needs that is missing or stale.
import { fail, runStep, runToEnd } from "./processes.mjs";
import { buildCli, buildWeb, bundle, install, pinnedNode, runCli, tool } from "./setup.mjs";

const [task, ...args] = process.argv.slice(2);

/** @type {Record<string, () => unknown>} */
const TASKS = {
  // Before `start`, so that npm runs that on the pinned Node, which can hand its process over to the server.
  install() {},
  start: () => runCli(["start", ...args]),
  dev: () => runCli(["start", "--dev", ...args]),
  cli: () => runCli(args),
  translations: () => runStep(pinnedNode(), [bundle("scripts/translations/main.ts", "translations")]),
  build() {
    TASKS.translations?.();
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
  unit: () => tool("vitest/vitest.mjs", ["run", "--project", "unit", ...args]),
  integration: () => tool("vitest/vitest.mjs", ["run", "--project", "integration*", ...args]),
  e2e() {
    TASKS.build?.();
    tool("@playwright/test/cli.js", ["test", ...args]);
  },
  php() {
    runStep("phpcs", [], { cwd: "plugins/woocommerce" });
    tool("vitest/vitest.mjs", ["run", "--project", "php", ...args]);
  },
  woocommerce() {
    if (!process.env.WOOCOMMERCE_DIR)
      fail("The shop tests did not run. Set WOOCOMMERCE_DIR to the folder of a released WooCommerce.");
    TASKS.build?.();
    tool("@playwright/test/cli.js", ["test", "--config", "e2e-woocommerce/playwright.config.mjs", ...args]);
  },
  test() {
    for (const tier of ["unit", "integration", "e2e"]) TASKS[tier]?.();
  },
};

const run = TASKS[task ?? ""];
if (!run) throw new Error(`The task must be one of ${Object.keys(TASKS).join(", ")}.`);
install();
await run();
