import { headers } from "next/headers";
import { asLocale, LOCALE_HEADER } from "@/lib/locale";
import { LANGUAGES, type Language } from "@/lib/messages";

export async function pageLanguage(): Promise<Language> {
  return LANGUAGES[asLocale((await headers()).get(LOCALE_HEADER)) ?? "en"];
}
