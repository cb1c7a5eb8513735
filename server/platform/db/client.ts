import pg from "pg";
import { waitToStart } from "./limit";

/** A pooler may take the connection, and refuse only once it is used. */
export async function confirmConnection(client: pg.ClientBase): Promise<void> {
  await client.query("select 1");
}

/** A single connection, or the refusal. Its queries may take as long as they need, unless given a timeout. */
export async function tryConnectClient(connectionString: string, queryTimeoutMs?: number): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString,
    connectionTimeoutMillis: 10_000,
    query_timeout: queryTimeoutMs,
    // A session that only holds locks is silent, and a firewall would forget it.
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
  });
  // A failure also rejects the query in hand, which is where it is dealt with.
  client.on("error", () => {});
  try {
    await client.connect();
    await confirmConnection(client);
    return client;
  } catch (error) {
    await client.end();
    throw error;
  }
}

/** A single connection, for set-up work that needs a session of its own. It waits for one to come free. */
export function connectClient(connectionString: string): Promise<pg.Client> {
  return waitToStart(() => tryConnectClient(connectionString));
}

export async function withClient<T>(connectionString: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connectClient(connectionString);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export async function transact<T>(client: pg.Client, work: () => Promise<T>, begin = "begin"): Promise<T> {
  await client.query(begin);
  try {
    const result = await work();
    await client.query("commit");
    return result;
  } catch (error) {
    // If the connection is what failed, Postgres has rolled back already.
    await client.query("rollback").catch(() => {});
    throw error;
  }
}
