import { cookies, headers } from "next/headers";
import { cache, use } from "react";
import type { Language } from "@/lib/language/language";
import { LANGUAGES } from "@/lib/language/languages";
import { LOCALE_COOKIE, pickLocale } from "@/lib/locale";

/** The language of whoever is asking, for an async page, an action or a route. */
export const getLanguage: () => Promise<Language> = cache(async () => {
  const remembered = (await cookies()).getAll().find(({ name }) => name === LOCALE_COOKIE)?.value;
  return LANGUAGES[pickLocale(null, remembered, await headers())];
});

/** @public What "#language" gives a server component. */
export function useLanguage(): Language {
  return use(getLanguage());
}
