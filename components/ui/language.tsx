"use client";

import dynamic from "next/dynamic";
import { createContext, type ReactNode, useContext } from "react";
import { createLanguage, type Language } from "@/lib/language/language";
import type { Locale } from "@/lib/locale";

const LanguageContext = createContext(createLanguage("en"));

/** The catalogue is fetched only by a browser that shows it. */
const NepaliProvider = dynamic(async () => {
  const { NEPALI, NEPALI_ERRORS } = await import("@/lib/language/ne");
  const t = createLanguage("ne", NEPALI, NEPALI_ERRORS);
  return ({ children }: { children: ReactNode }): ReactNode => <LanguageContext value={t}>{children}</LanguageContext>;
});

export function LanguageProvider({ locale, children }: { locale: Locale; children: ReactNode }): ReactNode {
  return locale === "ne" ? <NepaliProvider>{children}</NepaliProvider> : children;
}

/** Import it from "#language", which gives a server component the server's own. */
export function useLanguage(): Language {
  return useContext(LanguageContext);
}
