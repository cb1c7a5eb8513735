// The floor: the least that Next can do with the same Postgres. It has no middleware, check, log or style.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import getPort from "get-port";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import { withClient } from "@/server/platform/db/client";

const NEXT = path.join(PACKAGE_ROOT, "node_modules/next/dist/bin/next");

const FILES = {
  "next.config.mjs": `export default { turbopack: { root: ${JSON.stringify(PACKAGE_ROOT)} } };`,
  "app/pool.js": `
    import pg from "pg";
    export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });`,
  "app/layout.js": `
    export default function Layout({ children }) {
      return <html><body>{children}</body></html>;
    }`,
  "app/rows/[id]/page.js": `
    import { pool } from "../../pool";
    export const dynamic = "force-dynamic";
    export default async function Page({ params }) {
      const { rows } = await pool.query("select amount from floor where id = $1", [(await params).id]);
      return <p>{rows[0].amount}</p>;
    }`,
};

/** Builds and starts it, and answers its origin. `/rows/1` shows a row. */
export async function startFloor(resources: AsyncDisposableStack, databaseUrl: string): Promise<string> {
  // Below the checkout, so that it is built with the same installed packages.
  const folder = await mkdtemp(path.join(PACKAGE_ROOT, "dist/floor-"));
  resources.defer(() => rm(folder, { recursive: true, maxRetries: 3 }));
  for (const [name, source] of Object.entries(FILES)) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), source);
  }
  await withClient(databaseUrl, (client) =>
    client.query(`
      create table floor (id bigint generated always as identity primary key, amount bigint not null);
      insert into floor (amount) values (100000)`),
  );

  const stopping = new AbortController();
  resources.defer(() => stopping.abort());
  const env = { PATH: process.env.PATH, NEXT_TELEMETRY_DISABLED: "1", DATABASE_URL: databaseUrl };
  const options = { cwd: folder, env: { ...env, NODE_ENV: "production" as const } };
  await promisify(execFile)(process.execPath, [NEXT, "build"], { ...options, signal: stopping.signal });

  const port = await getPort({ host: "127.0.0.1" });
  const server = spawn(process.execPath, [NEXT, "start", "-H", "127.0.0.1", "-p", String(port)], {
    ...options,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  resources.defer(async () => {
    server.kill("SIGKILL");
    await ended;
  });
  for await (const text of server.stdout.setEncoding("utf8").iterator({ destroyOnReturn: false })) {
    if (String(text).includes("Ready")) return `http://127.0.0.1:${port}`;
  }
  throw new Error("The floor did not start.");
}
