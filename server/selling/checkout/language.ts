import { headers } from "next/headers";
import type { Language } from "@/lib/language/language";
import { LANGUAGES } from "@/lib/language/languages";
import { asLocale, LOCALE_HEADER } from "@/lib/locale";

export async function pageLanguage(): Promise<Language> {
  return LANGUAGES[asLocale((await headers()).get(LOCALE_HEADER)) ?? "en"];
}
