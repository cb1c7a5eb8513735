import type pg from "pg";
import type { MasterKeys } from "@/server/platform/config/backend";
import type { Settings } from "@/server/platform/config/settings";

/** What a check may look at. */
export interface Installation {
  settings: Settings;
  /** Variables that are named like settings, and are none. */
  unread: string[];
  now(): Date;
  databaseUrl(): string;
  masterKeys(): MasterKeys;
  /** Runs `work` in a read-only transaction. */
  read<T>(work: (client: pg.Client) => Promise<T>): Promise<T>;
}

export interface Finding {
  /** What was found, as a sentence. */
  detail: string;
  /** What to do about it. A finding without one is a pass. */
  fix?: string;
  /** The checks that need this one can run all the same. */
  blocksNothing?: true;
}

export type Fault = Finding & { fix: string };

export const NOT_CHECKED = "Not checked.";

/** A check changes nothing, and contacts no provider. A SetupError that it throws is its finding. */
export interface Check {
  name: string;
  /** Earlier checks that must have passed for this one to mean anything. `settings` is always one. */
  needs?: Check[];
  run(installation: Installation): Promise<Finding>;
}

/** How long a check waits for any one answer. */
export const TIMEOUT_MS = 10_000;

/** Several faults as one finding, or `pass` if there are none. */
export function combine(faults: Fault[], pass: string): Finding {
  if (faults.length === 0) return { detail: pass };
  const fixes = new Set(faults.map(({ fix }) => fix));
  return { detail: faults.map(({ detail }) => detail).join(" "), fix: [...fixes].join(" ") };
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** `fetch` keeps the reason in its error's cause. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause) return reasonOf(error.cause);
  // OpenSSL's message is a line of its own log.
  if ("library" in error && "reason" in error) return `TLS failed (${error.reason})`;
  return error.message || ("code" in error ? String(error.code) : error.name);
}
