import pg from "pg";
import type { Db } from "pg-boss";
import type { Pool } from "./pool";
import { keepSession } from "./session";

/** What pg-boss needs of a database, so that it opens no pool of its own. Only listening takes another connection. */
export function queueConnection(pool: Pool, connectionString: string): Db {
  return {
    async executeSql(text, values) {
      const client = await pool.connect();
      let hasFailed = true;
      try {
        const result = await client.query(text, values);
        hasFailed = false;
        return result;
      } finally {
        // pg-boss sends whole transactions as one text, so a failure may leave one open.
        client.release(hasFailed);
      }
    },
    async listen(channel, onNotification, onReconnect) {
      const session = await keepSession({
        url: connectionString,
        async begin(client) {
          client.on("notification", ({ payload }) => onNotification(payload ?? ""));
          await client.query(`listen ${pg.escapeIdentifier(channel)}`);
          onReconnect();
        },
      });
      return { close: async () => (await session.release()).end() };
    },
  };
}
