import type pg from "pg";
import { keyHolders } from "@/server/platform/crypto/key-holders";
import { tryConnectClient } from "@/server/platform/db/client";
import { isAtConnectionLimit } from "@/server/platform/db/limit";
import { type Check, type Installation, plural, TIMEOUT_MS } from "./check";
import { database } from "./database";

/** The lowest of the server's, the database's and the role's, less what other roles have open against the first. */
const STATED_LIMIT = `
  select least(
    current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int
      - (select count(*) from pg_stat_activity where datname is not null and usename <> current_user),
    (select nullif(datconnlimit, -1) from pg_database where datname = current_database()),
    (select nullif(rolconnlimit, -1) from pg_roles where rolname = current_user)
  )::int as count`;

const OPEN_NOW = `
  select count(*)::int from pg_stat_activity
  where usename = current_user and datname = current_database() and backend_type = 'client backend'`;

function countBy({ read }: Installation, query: string): Promise<number> {
  return read(async (client) => (await client.query<{ count: number }>(query)).rows[0]?.count ?? 0);
}

/** PgBouncer does not refuse a client past its pool's size, and leaves it waiting. */
function isFull(error: unknown): boolean {
  return isAtConnectionLimit(error) || (error instanceof Error && error.message === "Query read timeout");
}

/**
 * No query shows a pooler's limit. So this opens connections for a moment, within this process's own allowance, until
 * `wanted` are open or one is refused. It answers how many were open then.
 */
async function tryOpening(installation: Installation, wanted: number): Promise<{ open: number; isLimit: boolean }> {
  const clients: pg.Client[] = [];
  try {
    for (;;) {
      const open = await countBy(installation, OPEN_NOW);
      if (open >= wanted || clients.length + 1 >= installation.settings.connections.total) {
        return { open, isLimit: false };
      }
      clients.push(await tryConnectClient(installation.databaseUrl(), TIMEOUT_MS));
    }
  } catch (error) {
    if (!isFull(error)) throw error;
    return { open: await countBy(installation, OPEN_NOW), isLimit: true };
  } finally {
    await Promise.all(clients.map((client) => client.end()));
  }
}

export const connections: Check = {
  name: "connections",
  needs: [database],
  async run(installation) {
    const { outside, connections: each } = installation.settings;
    const processes = Math.max(1, (await installation.read(keyHolders)).length);
    const wanted = processes * each.total;
    const demand = `${plural(processes, "process", "processes")} may open ${wanted}`;
    const stated = await countBy(installation, STATED_LIMIT);
    const tried = outside && wanted <= stated ? await tryOpening(installation, wanted) : null;
    const limit = tried?.isLimit ? tried.open : stated;
    if (wanted <= limit) {
      const unproven =
        tried && tried.open < wanted ? ` A pooler's own limit was tried only as far as ${tried.open}.` : "";
      return { detail: `${demand}, and the database allows ${limit}.${unproven}` };
    }
    const share = Math.floor(limit / processes);
    const lower = share > each.total - each.pool ? `Set BHUKTANI_DB_CONNECTIONS=${share}` : "Run fewer processes";
    return {
      detail: `${demand}, and the database allows only ${limit}.`,
      fix: `${lower}, or raise the limit of the database or its pooler to ${wanted}.`,
    };
  },
};
