import { after, SECOND } from "@/lib/dates";
import type { App } from "@/server/platform/app";

/** Several missed heartbeats, so that one slow sweep raises no alarm. */
export const WORKER_SILENCE = 30 * SECOND;

export async function isAuthUp({ auth }: Pick<App, "auth">): Promise<boolean> {
  const response = await fetch(`${auth.url}/auth/v1/health`, {
    headers: { apikey: auth.publishableKey },
    signal: AbortSignal.timeout(3 * SECOND),
  }).catch(() => null);
  await response?.body?.cancel();
  return response?.ok ?? false;
}

export async function checkHealth(app: App): Promise<Record<"database" | "auth" | "worker", boolean>> {
  const [workers, auth] = await Promise.all([
    app.db
      .selectFrom("private.worker_heartbeats")
      .select("id")
      .where("seen_at", ">", after(app.clock.now(), -WORKER_SILENCE))
      .execute()
      .catch(() => null),
    isAuthUp(app),
  ]);
  return { database: workers !== null, auth, worker: Boolean(workers?.length) };
}
