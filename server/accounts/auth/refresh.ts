import { MINUTE } from "@/lib/dates";
import type { App } from "@/server/platform/app";
import { type CookieToSet, createAuthClient } from "./client";
import { isTransient, logForOperator } from "./errors";
import { type Cookie, expiresWithin, readSessionCookie } from "./session-cookie";

/** Early enough that a short outage passes while the old token still works. */
const REFRESH_MARGIN = 5 * MINUTE;

/** By refresh token. A page's requests arrive together, and need one call between them. */
const inFlight = new Map<string, Promise<CookieToSet[]>>();

async function refresh(app: App, cookies: Cookie[], client: string, refresh_token: string): Promise<CookieToSet[]> {
  const changes: CookieToSet[] = [];
  const auth = createAuthClient(app, { getAll: () => cookies, setAll: (set) => void changes.push(...set) }, { client });
  const { error } = await auth.refreshSession({ refresh_token });
  if (!error || !isTransient(error)) return changes;
  logForOperator(error);
  return [];
}

/** The cookies that renew an expiring session, or end one that Auth refuses. A limit or an outage changes none. */
export async function refreshSession(app: App, cookies: Cookie[], client: string): Promise<CookieToSet[]> {
  const session = await readSessionCookie(app.settings, cookies);
  if (!session || !expiresWithin(session, REFRESH_MARGIN)) return [];
  const token = session.refresh_token;
  const call = inFlight.get(token) ?? refresh(app, cookies, client, token).finally(() => inFlight.delete(token));
  inFlight.set(token, call);
  return call;
}
