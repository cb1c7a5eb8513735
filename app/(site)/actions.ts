"use server";

import { asLocale } from "@/lib/locale";
import { chooseLanguage } from "@/server/accounts/preferences/language";
import { setRecipientsLocale } from "@/server/notices/alerts/recipients";
import { currentApp } from "@/server/platform/app";
import { noteFormRead } from "@/server/platform/http/unread-form";

export async function switchLanguageAction(form: FormData): Promise<void> {
  noteFormRead(form);
  const locale = asLocale(String(form.get("locale")));
  const userId = locale && (await chooseLanguage(locale));
  if (locale && userId) await setRecipientsLocale(currentApp(), userId, locale);
}
