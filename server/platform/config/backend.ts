import type { ReadVariable } from "./settings";
import { SetupError } from "./setup-error";

/** The first seals; any of them opens. Keys that can change under a running process come as a function. */
export type MasterKeys = string[] | (() => string[]);

/** Where the data and the sign-ins live: a Supabase project, or the embedded default. */
export interface Backend {
  databaseUrl: string;
  auth: { url: string; publishableKey: string; secretKey?: string };
  masterKeys: MasterKeys;
}

const VARIABLES = ["DATABASE_URL", "SUPABASE_URL", "SUPABASE_PUBLISHABLE_KEY", "BHUKTANI_MASTER_KEY"] as const;
const MIN_MASTER_KEY_LENGTH = 32;

/** The Supabase project that the environment names, or null for the embedded default. */
export function readOutsideBackend(read: ReadVariable): Backend | null {
  const missing = VARIABLES.filter((name) => read(name) === undefined);
  if (missing.length === VARIABLES.length) return null;
  const [databaseUrl, url, publishableKey, masterKey] = VARIABLES.map(read);
  if (!databaseUrl || !url || !publishableKey || !masterKey) {
    throw new SetupError(
      `To run on a Supabase project, also set ${missing.join(", ")}. ` +
        "To use the embedded database, unset the project's other settings.",
    );
  }
  if (!/^postgres(ql)?:\/\//.test(databaseUrl)) throw new SetupError("DATABASE_URL must start with postgresql://.");
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    throw new SetupError("SUPABASE_URL must be an address like https://PROJECT.supabase.co.");
  }
  const masterKeys = masterKey.split(",").map((key) => key.trim());
  if (masterKeys.some((key) => key.length < MIN_MASTER_KEY_LENGTH)) {
    throw new SetupError(
      `BHUKTANI_MASTER_KEY needs at least ${MIN_MASTER_KEY_LENGTH} random characters. Make one with: openssl rand -base64 32`,
    );
  }
  const secretKey = read("SUPABASE_SECRET_KEY");
  if (secretKey && !/^sb_secret_[\w-]+$/.test(secretKey)) {
    throw new SetupError(
      "SUPABASE_SECRET_KEY must be one of the project's secret keys (sb_secret_…). Auth takes a client's address from no other kind.",
    );
  }
  // The project's URL is often copied with an API's path after it.
  const projectUrl = url.replace(/(\/(rest|auth)\/v1)?\/*$/, "");
  return { databaseUrl, auth: { url: projectUrl, publishableKey, secretKey }, masterKeys };
}
