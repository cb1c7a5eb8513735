import { randomBytes } from "node:crypto";
import { link, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { randomText } from "@/lib/ids";
import { SetupError } from "@/server/config/setup-error";

const secretsSchema = z.object({
  database_password: z.string(),
  jwt_secret: z.string(),
  publishable_key: z.string(),
  master_keys: z.array(z.string()).min(1),
});
export type Secrets = z.infer<typeof secretsSchema>;

function generate(): Secrets {
  return {
    database_password: randomText(32),
    jwt_secret: randomText(48),
    publishable_key: `sb_publishable_${randomText(32)}`,
    master_keys: [randomBytes(32).toString("base64")],
  };
}

/** Reads the data folder's secrets, and generates them when `mayCreate` says that no data depends on them yet. */
export async function loadSecrets(dataDir: string, mayCreate: boolean): Promise<Secrets> {
  const file = path.join(dataDir, "secrets.json");
  if (mayCreate) {
    // Linking is atomic and never replaces: a crash leaves no half file, and of two first starts one wins.
    const draft = `${file}.${process.pid}`;
    await writeFile(draft, `${JSON.stringify(generate(), null, 2)}\n`, { mode: 0o600, flush: true });
    await link(draft, file).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EEXIST") throw error;
    });
    await rm(draft);
  }
  try {
    return secretsSchema.parse(JSON.parse(await readFile(file, "utf8")));
  } catch {
    throw new SetupError(
      `${file} is missing or unreadable, and the database beside it needs it. Restore it from a backup.`,
    );
  }
}
