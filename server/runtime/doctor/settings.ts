import { statSync } from "node:fs";
import { assertSafeDatabaseUrl } from "@/server/platform/config/database-url";
import { assertNotMoved } from "@/server/platform/embedded/moved";
import { secretsFile } from "@/server/platform/embedded/secrets";
import { type Check, combine, type Fault } from "./check";

const GROUP_AND_OTHERS = 0o077;

function exposure(file: string): Fault[] {
  const mode = statSync(file, { throwIfNoEntry: false })?.mode ?? 0;
  if (process.platform === "win32" || (mode & GROUP_AND_OTHERS) === 0) return [];
  return [{ detail: "Other users can open the master key.", fix: `Run: chmod 600 ${file}` }];
}

/** Reading the settings, which comes before any check runs, is most of this one. */
export const settings: Check = {
  name: "settings",
  async run({ settings: values, unread }) {
    const { outside, dataDir, url, signUp } = values;
    if (outside) assertSafeDatabaseUrl(outside.databaseUrl, values);
    else assertNotMoved(dataDir);
    const faults = [
      ...unread.map((name) => ({
        detail: `${name} is no setting.`,
        fix: "Check its spelling in docs/operating/settings.md.",
      })),
      ...(outside ? [] : exposure(secretsFile(dataDir))),
    ];
    const place = outside ? `the project ${outside.auth.url}` : `the embedded database in ${dataDir}`;
    const pass = `They describe ${url}, on ${place}. Sign-up is ${signUp === "open" ? "open" : "by invitation"}.`;
    return { ...combine(faults, pass), blocksNothing: true };
  },
};
