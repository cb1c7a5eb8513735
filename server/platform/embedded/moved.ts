import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { SetupError } from "@/server/platform/config/setup-error";

const markOf = (dataDir: string): string => path.join(dataDir, "moved");

export function markMoved(dataDir: string, projectUrl: string): Promise<void> {
  return writeFile(markOf(dataDir), `${projectUrl}\n`);
}

/** A start that lacks the project's settings would otherwise take payments, and send webhooks, from the old copy. */
export function assertNotMoved(dataDir: string): void {
  if (!existsSync(markOf(dataDir))) return;
  throw new SetupError(
    `The data in ${dataDir} has moved to a Supabase project. Start with that project's settings, ` +
      `or delete ${markOf(dataDir)} to use this old copy.`,
  );
}
