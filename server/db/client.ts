import pg from "pg";

/** A single connection, for set-up work that needs a session of its own. */
export async function connectClient(connectionString: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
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
