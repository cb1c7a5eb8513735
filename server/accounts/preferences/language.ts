import { decodeJwt } from "jose";
import { cookies, headers } from "next/headers";
import { cache, use } from "react";
import { DAY, SECOND } from "@/lib/dates";
import type { Language } from "@/lib/language/language";
import { LANGUAGES } from "@/lib/language/languages";
import { asLocale, type Locale, pickLocale } from "@/lib/locale";
import { AuthUnavailable } from "@/server/accounts/auth/errors";
import type { Member } from "@/server/accounts/auth/member";
import { currentUser, storedSession } from "@/server/accounts/auth/session";
import { currentApp } from "@/server/platform/app";
import { readCookie } from "@/server/platform/http/cookies";
import { readPreferences, savePreferences } from "./store";

/** Not the shoppers' cookie, or a seller who looks at their own link in English would find the dashboard changed. */
const COOKIE = "bhuktani-dashboard-language";

async function switchedTo(): Promise<Locale | undefined> {
  return asLocale(await readCookie(COOKIE));
}

/** Of whoever the session's cookie claims to be. That is enough to pick a language, and spares a call to Auth. */
const claimedPreferences: () => ReturnType<typeof readPreferences> = cache(async () => {
  const session = await storedSession();
  try {
    return session ? await readPreferences(currentApp().db, decodeJwt(session.access_token).sub ?? "") : undefined;
  } catch {
    // The page that says that something is wrong needs a language too.
    return undefined;
  }
});

/** The language of whoever is asking, for an async page, an action or a route. */
export const getLanguage: () => Promise<Language> = cache(async () => {
  const chosen = (await claimedPreferences())?.chosen_locale ?? null;
  return LANGUAGES[pickLocale(chosen, await switchedTo(), await headers())];
});

/** @public What "#language" gives a server component. */
export function useLanguage(): Language {
  return use(getLanguage());
}

/** Answers whose choice it was saved as, if anyone is signed in. */
export async function chooseLanguage(locale: Locale): Promise<string | undefined> {
  (await cookies()).set(COOKIE, locale, { path: "/", maxAge: (365 * DAY) / SECOND, httpOnly: true, sameSite: "lax" });
  // While Auth is away, the cookie alone will do.
  const user = await currentUser().catch((error: unknown) => {
    if (!(error instanceof AuthUnavailable)) throw error;
  });
  if (user) await savePreferences(currentApp().db, user.id, { chosen_locale: locale });
  return user?.id;
}

/** Remembers where a member is, and a choice that they made before signing in. It writes only a change. */
export async function noteVisit({ user, tenant }: Member): Promise<void> {
  const saved = await claimedPreferences();
  const now = {
    chosen_locale: saved?.chosen_locale ?? (await switchedTo()) ?? null,
    last_merchant_id: tenant.merchantId,
    last_mode: tenant.mode,
  };
  const changed = Object.entries(now).filter(([name, value]) => value !== saved?.[name as keyof typeof now]);
  if (changed.length > 0) await savePreferences(tenant.db, user.id, Object.fromEntries(changed));
}
