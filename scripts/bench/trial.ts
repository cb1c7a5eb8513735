import getPort from "get-port";
import type pg from "pg";
import { addMerchant, type Merchant, withSetupApp } from "@/scripts/harness/merchants";
import type { Running } from "@/scripts/harness/processes";
import type { Environment, Seed } from "@/scripts/harness/project";
import { openStack, type Stack } from "@/scripts/harness/stack";
import { withClient } from "@/server/platform/db/client";

export const SIZES = {
  full: {
    rounds: 15,
    roundMs: 1500,
    samples: 200,
    reads: 60,
    backlog: 5000,
    invoices: 10_000,
    payments: 1_000_000,
    fewPayments: 10_000,
  },
  smoke: {
    rounds: 2,
    roundMs: 300,
    samples: 10,
    reads: 3,
    backlog: 200,
    invoices: 1000,
    payments: 20_000,
    fewPayments: 10_000,
  },
};
export type Size = (typeof SIZES)["full"];

export interface Run {
  size: Size;
  keep: boolean;
  /** Whether a figure was asked for, by its JSON key. */
  wants(figure: string): boolean;
  /** Disposed when the trial ends, so that the next one has the machine to itself. */
  resources: AsyncDisposableStack;
}

/** Figures that share their set-up. */
export interface Trial {
  /** By JSON key. */
  targets: Record<string, { atLeast: number } | { atMost: number }>;
  /** Answers the wanted figures, with the raw numbers beside them. */
  measure(run: Run): Promise<Record<string, unknown>>;
}

/** A Bhuktani on a database of its own, with one merchant. */
export interface Installation {
  stack: Stack;
  merchant: Merchant;
  /** Starts the production build, with `start`'s flags. */
  serve(flags?: string[], env?: Environment, nodeFlags?: string[]): Promise<Running>;
}

async function assertDurable(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ name: string }>(
    "select name from pg_settings where name in ('fsync', 'synchronous_commit', 'full_page_writes') and setting <> 'on'",
  );
  if (rows[0]) throw new Error(`Commits are not durable: ${rows[0].name} is off.`);
}

export async function install(
  { resources, keep }: Run,
  history?: { merchantId: string; seed: Seed },
): Promise<Installation> {
  const port = String(await getPort({ host: "127.0.0.1" }));
  const stack = await openStack(resources, `http://127.0.0.1:${port}`, keep, history?.seed);
  await withClient(stack.project.databaseUrl, assertDurable);
  return {
    stack,
    merchant: await withSetupApp(stack, (app) => addMerchant(app, stack, "Himalayan Tea House", history?.merchantId)),
    serve: (flags = [], env = {}, nodeFlags = []) =>
      stack.start("web", ["start", ...flags], { PORT: port, ...env }, nodeFlags),
  };
}
