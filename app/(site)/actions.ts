"use server";

import { asLocale } from "@/lib/locale";
import { chooseLanguage } from "@/server/accounts/preferences/language";
import { noteFormRead } from "@/server/platform/http/unread-form";

export async function switchLanguageAction(form: FormData): Promise<void> {
  noteFormRead(form);
  const locale = asLocale(String(form.get("locale")));
  if (locale) await chooseLanguage(locale);
}
