import { statSync } from "node:fs";
import { assertSafeDatabaseUrl } from "@/server/platform/config/database-url";
import { SetupError } from "@/server/platform/config/setup-error";
import { assertNotMoved } from "@/server/platform/embedded/moved";
import { secretsFile } from "@/server/platform/embedded/secrets";
import type { Check } from "./check";

const GROUP_AND_OTHERS = 0o077;

function assertPrivate(file: string): void {
  const mode = statSync(file, { throwIfNoEntry: false })?.mode ?? 0;
  if (process.platform === "win32" || (mode & GROUP_AND_OTHERS) === 0) return;
  throw new SetupError(`Other users can open the master key. Run: chmod 600 ${file}`);
}

/** Reading the settings, which comes before any check runs, is most of this one. */
export const settings: Check = {
  name: "settings",
  async run({ settings: values }) {
    const { outside, dataDir, url } = values;
    if (outside) {
      assertSafeDatabaseUrl(outside.databaseUrl, values);
      return { detail: `They describe ${url}, on the project ${outside.auth.url}.` };
    }
    assertNotMoved(dataDir);
    assertPrivate(secretsFile(dataDir));
    return { detail: `They describe ${url}, on the embedded database in ${dataDir}.` };
  },
};
