import { afterAll, beforeAll, beforeEach } from "vitest";
import { provideApp } from "@/server/platform/app";
import { startHostedAuth } from "./hosted-auth";

/** After `useWorld`: turns that world into a hosted project. Each test starts with its defaults. */
export function useHostedAuth(world) {
  const hosted = {
    /** Serves pages and actions from a process with these further settings. */
    async restartWith(env = {}) {
      const project = {
        DATABASE_URL: world.backend.databaseUrl,
        SUPABASE_URL: hosted.auth.url,
        SUPABASE_PUBLISHABLE_KEY: world.backend.auth.publishableKey,
        BHUKTANI_MASTER_KEY: world.backend.masterKeys.join(","),
      };
      const { app } = await world.anotherProcess({ ...project, ...env });
      provideApp(Object.assign(app, { auth: app.settings.outside.auth }));
      return app;
    },
  };
  beforeAll(async () => {
    const { superuserUrl, url, clock } = world;
    hosted.auth = await startHostedAuth({ lite: world.backend.auth, superuserUrl, siteUrl: url, now: clock.now });
    hosted.app = await hosted.restartWith();
  });
  beforeEach(() => {
    hosted.auth.reset();
    provideApp(hosted.app);
  });
  afterAll(() => hosted.auth.close());
  return hosted;
}
