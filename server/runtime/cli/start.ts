import { Command, Option } from "commander";
import { pushPublicKey } from "@/server/notices/channels/push/keys";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import { localUrl, type Settings } from "@/server/platform/config/settings";
import { listKeys, serverActionsKey } from "@/server/platform/crypto/vault";
import { isAuthUp } from "@/server/platform/http/health";
import { migrate } from "@/server/runtime/migrate";
import { repairMovedUsers } from "@/server/runtime/move/repair-users";
import { readSettings } from "@/server/runtime/settings";
import { createDemoIfFirst, type Demo } from "@/server/testmode/demo/first-start";
import { openBackend, openMigratedApp } from "./open";
import { print } from "./output";
import { untilStopped } from "./until-stopped";

const STOPPING = "stopping, once the work in hand is done";

function welcome({ url, outside, dataDir }: Settings, demo: Demo | null): string {
  const lines = [`Bhuktani is ready at ${url}`];
  if (!outside) {
    lines.push(
      "",
      `It is using the embedded database and sign-in, kept in ${dataDir}.`,
      "They are for trying out and development. Real money belongs on a Supabase project.",
    );
  }
  if (demo) {
    lines.push(
      "",
      "A demo merchant was created. This is shown only once:",
      `  Checkout   ${demo.checkout_url}`,
      `  Dashboard  ${url}/dashboard`,
      `  Email      ${demo.email}`,
      `  Password   ${demo.password}`,
      `  Test key   ${demo.test_key}`,
    );
  }
  return `\n${lines.join("\n")}\n`;
}

export const startCommand = new Command("start")
  .description("run the web server and the worker")
  .option("--no-worker", "serve the web only, and leave jobs to `bhuktani worker`")
  .addOption(new Option("--dev", "compile pages on demand").hideHelp())
  .action(async (options: { worker: boolean; dev?: boolean }, command: Command) => {
    const stopped = untilStopped();
    const configured = readSettings(process.env);
    // This process serves the simulators itself, so it need not go round through a proxy to reach them.
    const settings = { ...configured, internalUrl: localUrl(configured) };
    await using resources = new AsyncDisposableStack();
    const { listen } = await import("@/server/runtime/web-server");
    const web = await listen(settings);
    const { app, work, backend } = await openMigratedApp(resources, settings, "server");
    resources.defer(web.close);
    if (!(await isAuthUp(app))) {
      app.log.error(
        `Supabase Auth does not answer at ${app.auth.url}. Payments go on, but nobody can sign in until it does. ` +
          "If this lasts, check SUPABASE_URL and SUPABASE_PUBLISHABLE_KEY.",
      );
    }
    if (settings.outside) await repairMovedUsers(app);
    await pushPublicKey(app);
    const demo = await createDemoIfFirst(app);
    const [masterKey = ""] = listKeys(backend.masterKeys);
    await web.serve(app, { dev: options.dev ?? false, actionsKey: serverActionsKey(masterKey) });
    if (options.worker) await work();
    print(command, { url: settings.url, embedded: !settings.outside, demo }, welcome(settings, demo));
    await stopped;
    app.log.info(STOPPING);
  });

export const workerCommand = new Command("worker")
  .description("run jobs only: polls, expiries, webhooks and messages")
  .action(async (_: object, command: Command) => {
    const stopped = untilStopped();
    await using resources = new AsyncDisposableStack();
    const { app, work } = await openMigratedApp(resources, readSettings(process.env), "command");
    await work();
    print(command, { worker: "ready" }, "The worker is ready.");
    await stopped;
    app.log.info(STOPPING);
  });

export const migrateCommand = new Command("migrate")
  .description("bring the database's schema up to date")
  .action(async (_: object, command: Command) => {
    await using resources = new AsyncDisposableStack();
    const { databaseUrl } = await openBackend(resources, readSettings(process.env), "command");
    const applied = await migrate(databaseUrl);
    print(command, { applied }, [...applied.map((file) => `Applied ${file}`), "The schema is up to date."].join("\n"));
  });

// The launcher builds whatever a command needs before it runs, so by now the work is done.
export const buildCommand = new Command("build")
  .description("build the web app ahead of the first start")
  .action((_: object, command: Command) => print(command, { built: PACKAGE_ROOT }, `Built in ${PACKAGE_ROOT}.`));
