import { rm } from "node:fs/promises";
import path from "node:path";
import { test } from "./fixtures";
import { freshSettings, startInstance } from "./instance";

/** `test`, with an instance of its own under these settings, for tests that would use up the shared one's limits. */
export function testWithInstance(overrides) {
  return test.extend({
    instance: [
      async ({ playwright: _ }, use) => {
        const settings = { ...(await freshSettings()), ...overrides };
        const instance = await startInstance(settings);
        await use(instance);
        await instance.stop();
        await rm(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true });
      },
      { scope: "worker", timeout: 120_000 },
    ],
  });
}
