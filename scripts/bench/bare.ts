// The least that Node can do with the same Postgres: one prepared INSERT, with no router, check or log.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import { withClient } from "@/server/platform/db/client";

const SOURCE = `
  import { createServer } from "node:http";
  import { json } from "node:stream/consumers";
  import pg from "pg";
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });
  const server = createServer(async (request, response) => {
    const { amount } = await json(request);
    const { rows } = await pool.query({ name: "add", text: "insert into bare (amount) values ($1) returning id", values: [amount] });
    response.writeHead(201, { "content-type": "application/json" }).end(JSON.stringify(rows[0]));
  });
  server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;

/** Answers its origin. Any POST inserts a row. */
export async function startBare(resources: AsyncDisposableStack, databaseUrl: string): Promise<string> {
  await withClient(databaseUrl, (client) =>
    client.query("create table bare (id bigint generated always as identity primary key, amount bigint not null)"),
  );
  const server = spawn(process.execPath, ["--input-type=module", "--eval", SOURCE], {
    cwd: PACKAGE_ROOT,
    env: { NODE_ENV: "production", DATABASE_URL: databaseUrl },
    stdio: ["ignore", "pipe", "inherit"],
  });
  resources.defer(() => void server.kill("SIGKILL"));
  const [port] = await once(server.stdout, "data");
  return `http://127.0.0.1:${Number(String(port))}`;
}
