import type { Locale } from "@/lib/locale";
import { createLanguage, type Language } from "./language";
import { NEPALI, NEPALI_ERRORS } from "./ne";

/** For the server. A browser loads only the language that it shows. */
export const LANGUAGES: Record<Locale, Language> = {
  en: createLanguage("en"),
  ne: createLanguage("ne", NEPALI, NEPALI_ERRORS),
};
