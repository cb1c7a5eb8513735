import { once } from "node:events";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { serve } from "@hono/node-server";
import { App as Lite } from "@supabase/lite";
import { createPostgresConnection } from "@supabase/lite/postgres";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import type { Secrets } from "./secrets";

export interface EmbeddedAuth {
  url: string;
  stop(): Promise<void>;
}

/** With no mail server, the operator reads an email's link in the terminal. */
async function printEmail({ to, subject, html = "" }: { to: string; subject: string; html?: string }): Promise<void> {
  const link = /href="([^"]+)"/.exec(html)?.[1]?.replaceAll("&amp;", "&");
  console.log(`\nEmail to ${to} (printed here, not sent): ${subject}\n  ${link}\n`);
}

/** Runs Supabase's Auth-compatible server on a free loopback port. */
export async function startAuth(databaseUrl: string, siteUrl: string, secrets: Secrets): Promise<EmbeddedAuth> {
  // BHUKTANI_DB_CONNECTIONS counts on this being one.
  const connection = createPostgresConnection({ url: databaseUrl, postgresOptions: { max: 1, onnotice: () => {} } });
  const recovery = {
    subject: "Reset your password",
    content_path: path.join(PACKAGE_ROOT, "supabase/templates/recovery.html"),
  };
  const lite = new Lite({
    connection,
    auth: {
      enabled: true,
      site_url: siteUrl,
      jwt_secret: secrets.jwt_secret,
      publishable_key: secrets.publishable_key,
      minimum_password_length: 8,
      email: { enable_confirmations: false, template: { recovery } },
    },
    options: { drivers: { email: { send: printEmail } } },
  });
  await lite.ensureSystemSchema();

  const server = serve({
    hostname: "127.0.0.1",
    port: 0,
    overrideGlobalObjects: false,
    // Auth alone: the first request to Lite's Data API would grant `anon` every table, private ones too.
    fetch: (request) =>
      new URL(request.url).pathname.startsWith("/auth/v1/") ? lite.fetch(request) : new Response(null, { status: 404 }),
  });
  await once(server, "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      await once(server.close(), "close");
      await connection.close();
    },
  };
}
