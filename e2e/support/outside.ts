import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { openEmbedded } from "@/server/platform/embedded/open";

/** A Postgres and an Auth server that Bhuktani did not start, with a role that is no superuser, as on hosted Supabase. */
export async function startProject(siteUrl) {
  const dataDir = await mkdtemp(path.join(tmpdir(), "bhuktani-project-"));
  const { backend, postgres, stop } = await openEmbedded({ dataDir, url: siteUrl }, "server");
  return {
    postgres,
    env: {
      DATABASE_URL: backend.databaseUrl,
      SUPABASE_URL: backend.auth.url,
      SUPABASE_PUBLISHABLE_KEY: backend.auth.publishableKey,
      BHUKTANI_MASTER_KEY: backend.masterKeys()[0],
    },
    async stop() {
      await stop();
      await rm(dataDir, { recursive: true });
    },
  };
}
