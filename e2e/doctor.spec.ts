import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, test } from "./support/fixtures";
import { freshSettings, runCli, spawnCli, startInstance } from "./support/instance";

test("doctor fails until a worker runs, says why, and starts nothing itself", async () => {
  await using resources = new AsyncDisposableStack();
  const settings = await freshSettings();
  resources.defer(() => rmSync(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true }));
  const web = resources.adopt(await startInstance(settings, ["--no-worker"]), (one) => one.stop());

  const { code, stdout } = await web.cli(["doctor"]);
  expect([code, JSON.parse(stdout).checks.filter(({ ok }) => !ok)]).toMatchObject([
    1,
    [{ name: "workers", ok: false, fix: expect.stringContaining("bhuktani worker") }],
  ]);

  const worker = resources.adopt(spawnCli(settings, ["worker"]), (one) => one.stop());
  await worker.waitFor(/ready/);
  expect(await runCli(settings, ["doctor"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Every check passed."),
  });

  await worker.stop();
  await web.stop();
  expect(await runCli(settings, ["doctor"])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/FAIL {2}database .*\n.*Fix: .*Start it/),
  });
  expect(existsSync(path.join(settings.BHUKTANI_DATA_DIR, "postgres/postmaster.pid"))).toBe(false);
});
