import { type CookieMethodsServer, type CookieOptions, createServerClient } from "@supabase/ssr";
import type { SupabaseClient } from "@supabase/supabase-js";
import type { App } from "@/server/platform/app";

export type AuthClient = SupabaseClient["auth"];

export interface CookieToSet {
  name: string;
  value: string;
  options: CookieOptions;
}

/** Supabase Auth for one request. No script in the browser talks to it, so its cookie is closed to scripts. */
export function createAuthClient({ auth, settings }: App, cookies: CookieMethodsServer): AuthClient {
  const url = new URL(settings.url);
  // Browsers share cookies across ports, and two instances side by side must not sign each other out.
  const cookieOptions = {
    name: `bhuktani-auth${url.port}`,
    httpOnly: true,
    sameSite: "lax" as const,
    secure: url.protocol === "https:",
  };
  return createServerClient(auth.url, auth.publishableKey, { cookies, cookieOptions }).auth;
}
