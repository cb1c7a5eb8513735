import pg from "pg";

/** A single connection, for set-up work that needs a session of its own. */
export async function connectClient(connectionString: string): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString,
    connectionTimeoutMillis: 10_000,
    // A session that only holds locks is silent, and a firewall would forget it.
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
  });
  // A failure also rejects the query in hand, which is where it is dealt with.
  client.on("error", () => {});
  await client.connect();
  return client;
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
