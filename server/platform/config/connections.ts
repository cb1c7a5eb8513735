import { SetupError } from "./setup-error";

/** One holds the locks that say which master keys a process has, and one is a worker's LISTEN. */
const STANDING = 2;
/** The embedded default adds the lock on its data folder, and its sign-in server. */
const EMBEDDED = 2;
/** Two processes then open 14, which leaves one of a small project's 15 for `bhuktani doctor`. */
const DEFAULT_POOL = 5;

export interface Connections {
  /** The most that one process opens, in all. */
  total: number;
  /** Those of them that queries and the job queue share. */
  pool: number;
}

/** Divides up BHUKTANI_DB_CONNECTIONS. */
export function planConnections(total: number | undefined, isEmbedded: boolean): Connections {
  const standing = STANDING + (isEmbedded ? EMBEDDED : 0);
  const pool = total === undefined ? DEFAULT_POOL : total - standing;
  if (pool < 1) {
    throw new SetupError(
      `BHUKTANI_DB_CONNECTIONS must be at least ${standing + 1}: ${standing} stay open, and queries need one more.`,
    );
  }
  return { total: standing + pool, pool };
}
