import pg from "pg";
import { mayBePlain, plaintextAdvice } from "./safety";
import type { Settings } from "./settings";
import { SetupError } from "./setup-error";

const TRANSACTION_POOLER_PORT = 6543;

/** The URL as the driver parses it, its PG… variables included. This connects to nothing. */
function parseDatabaseUrl(connectionString: string): { host: string; port: number; ssl: pg.ClientConfig["ssl"] } {
  try {
    return new pg.Client({ connectionString });
  } catch (error) {
    // The driver's own message could quote the URL, and so the password.
    const file = error instanceof Error && "path" in error ? error.path : undefined;
    throw new SetupError(
      file
        ? `DATABASE_URL names the file ${file}, which cannot be read.`
        : "DATABASE_URL is not a valid address. Percent-encode any of # / ? % in the password.",
    );
  }
}

/** The text of the file that `sslrootcert` names. */
export function trustedAuthorities(databaseUrl: string): string | undefined {
  const { ssl } = parseDatabaseUrl(databaseUrl);
  return typeof ssl === "object" ? ssl.ca?.toString() : undefined;
}

export function assertSafeDatabaseUrl(databaseUrl: string, settings: Pick<Settings, "plaintextHosts">): void {
  const { host, port, ssl } = parseDatabaseUrl(databaseUrl);
  if (port === TRANSACTION_POOLER_PORT || /[?&]pgbouncer=true/.test(databaseUrl)) {
    throw new SetupError(
      "DATABASE_URL is the transaction pooler, which cannot hold LISTEN or a session's locks. " +
        "Use the direct connection or the session pooler, on port 5432.",
    );
  }
  const isVerified = ssl === true || (typeof ssl === "object" && ssl.rejectUnauthorized !== false);
  if (isVerified || host.startsWith("/") || mayBePlain(host, settings)) return;
  throw new SetupError(
    `DATABASE_URL reaches ${host} without ${ssl ? "checking its certificate" : "TLS"}. ` +
      `End it with ?sslmode=verify-full&sslrootcert=PATH, where PATH is the project's CA certificate. ${plaintextAdvice(host)}`,
  );
}
