import { parseAccept } from "hono/utils/accept";

export const LOCALES = ["en", "ne"] as const;
export type Locale = (typeof LOCALES)[number];

/** What a switch offers. */
export const OTHER_LANGUAGE = { en: { locale: "ne", name: "नेपाली" }, ne: { locale: "en", name: "English" } };

export const LOCALE_COOKIE = "bhuktani-language";
/** How the web server tells a page which language it chose. */
export const LOCALE_HEADER = "x-bhuktani-locale";

export function asLocale(tag: string | null | undefined): Locale | undefined {
  return LOCALES.find((locale) => locale === tag?.toLowerCase().split("-")[0]);
}

/** The switch that was just pressed, else the one pressed before, else the browser's own preference. */
export function pickLocale(asked: string | null, remembered: string | undefined, headers: Headers): Locale {
  const accepted = parseAccept(headers.get("accept-language") ?? "").filter(({ q }) => q > 0);
  return [asked, remembered, ...accepted.map(({ type }) => type)].map(asLocale).find(Boolean) ?? "en";
}

export function localeCookie(locale: Locale): string {
  return `${LOCALE_COOKIE}=${locale}; Path=/; Max-Age=31536000; SameSite=Lax; HttpOnly`;
}
