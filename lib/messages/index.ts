import type { Locale } from "@/lib/locale";
import { formatRupees, type Paisa } from "@/lib/money";
import { en, type Messages } from "./en";
import { ne } from "./ne";

/** The words and number formats of one language. */
export interface Language extends Messages {
  locale: Locale;
  money(amount: Paisa): string;
}

const nepaliNumber = new Intl.NumberFormat("ne-NP", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export const LANGUAGES: Record<Locale, Language> = {
  en: { ...en, locale: "en", money: formatRupees },
  ne: { ...ne, locale: "ne", money: (amount) => `रु ${nepaliNumber.format(amount / 100)}` },
};
