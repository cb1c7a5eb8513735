// A stand-in for Supabase's session pooler. It passes connections on to Postgres, and refuses those past its size.
import { EventEmitter, once } from "node:events";
import { connect, createServer } from "node:net";

function refusal(size) {
  const message = `(EMAXCONNSESSION) max clients reached in session mode - max clients are limited to pool_size: ${size}`;
  const fields = Buffer.from(`SFATAL\0VFATAL\0CXX000\0M${message}\0\0`);
  const head = Buffer.from("E\0\0\0\0");
  head.writeInt32BE(fields.length + 4, 1);
  return Buffer.concat([head, fields]);
}

export async function startPooler(databaseUrl, size) {
  const { hostname, port } = new URL(databaseUrl);
  const clients = new Set();
  const events = new EventEmitter();
  const server = createServer({ noDelay: true }, (client) => {
    client.on("error", () => {});
    if (clients.size >= pooler.size) {
      client.once("data", () => client.end(refusal(pooler.size)));
      pooler.refused++;
      return events.emit("refusal");
    }
    pooler.peak = Math.max(pooler.peak, clients.add(client).size);
    const postgres = connect({ host: hostname, port: Number(port), noDelay: true }).on("error", () => {});
    client.pipe(postgres).pipe(client);
    client.on("end", () => clients.delete(client));
    client.on("close", () => {
      clients.delete(client);
      postgres.destroy();
    });
    postgres.on("close", () => client.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const pooler = {
    url: Object.assign(new URL(databaseUrl), { port: server.address().port }).href,
    /** A test may change it. */
    size,
    /** The most that were ever open at once. */
    peak: 0,
    refused: 0,
    nextRefusal: () => once(events, "refusal"),
    async stop() {
      for (const client of clients) client.destroy();
      await once(server.close(), "close");
    },
  };
  return pooler;
}
