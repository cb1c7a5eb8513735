import { combineChunks, stringFromBase64URL } from "@supabase/ssr";
import { z } from "zod";
import { SECOND } from "@/lib/dates";
import type { Settings } from "@/server/platform/config/settings";

export interface Cookie {
  name: string;
  value: string;
}

const storedSession = z.object({
  access_token: z.string().regex(/^[\w.-]+$/),
  refresh_token: z.string().min(1),
  expires_at: z.number(),
});

/** What the cookie claims. Only Auth can say whether it is true. */
export type StoredSession = z.infer<typeof storedSession>;

/** Browsers share cookies across ports, and two instances side by side must not sign each other out. */
export function sessionCookieName({ url }: Settings): string {
  return `bhuktani-auth${new URL(url).port}`;
}

export async function readSessionCookie(settings: Settings, cookies: Cookie[]): Promise<StoredSession | null> {
  const chunk = (wanted: string): string | undefined => cookies.find(({ name }) => name === wanted)?.value;
  const value = await combineChunks(sessionCookieName(settings), chunk);
  try {
    return value ? storedSession.parse(JSON.parse(stringFromBase64URL(value.replace(/^base64-/, "")))) : null;
  } catch {
    return null;
  }
}

/** By the machine's clock, since it is Auth that sets a token's end and holds it to that. */
export function expiresWithin({ expires_at }: StoredSession, ms: number): boolean {
  return expires_at * SECOND - Date.now() <= ms;
}
