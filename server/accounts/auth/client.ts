import { type CookieOptions, createServerClient, isChunkLike } from "@supabase/ssr";
import type { SupabaseClient } from "@supabase/supabase-js";
import type { App } from "@/server/platform/app";
import { type Cookie, sessionCookieName } from "./session-cookie";
import { authFetch } from "./transport";

export type AuthClient = SupabaseClient["auth"];

export interface CookieToSet extends Cookie {
  options: CookieOptions;
}

interface CookieJar {
  getAll(): Cookie[];
  setAll(cookies: CookieToSet[]): void;
}

export interface ClientOptions {
  /** Whom the calls are made for, and counted against. */
  client?: string;
  /** A client that sees an old session refreshes it unasked, and drops it if that fails. So by default it sees none. */
  withSession?: boolean;
}

/** Supabase Auth for one request. No script in the browser talks to it, so its cookie is closed to scripts. */
export function createAuthClient(
  app: App,
  jar: CookieJar,
  { client = "unknown", withSession }: ClientOptions = {},
): AuthClient {
  const { auth, settings } = app;
  const name = sessionCookieName(settings);
  // The names stay, so that a new session replaces every chunk of the old one.
  const hide = (cookie: Cookie): Cookie => (isChunkLike(cookie.name, name) ? { ...cookie, value: "" } : cookie);
  return createServerClient(auth.url, auth.secretKey ?? auth.publishableKey, {
    cookies: { getAll: () => (withSession ? jar.getAll() : jar.getAll().map(hide)), setAll: jar.setAll },
    cookieOptions: { name, httpOnly: true, sameSite: "lax", secure: settings.url.startsWith("https:") },
    global: { fetch: authFetch(app, client) },
  }).auth;
}
