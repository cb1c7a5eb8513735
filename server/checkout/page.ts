import { headers } from "next/headers";
import { notFound } from "next/navigation";
import { asLocale, LOCALE_HEADER } from "@/lib/locale";
import { LANGUAGES, type Language } from "@/lib/messages";
import { currentApp } from "@/server/app";
import { type Checkout, findCheckout } from "./find";

export async function pageLanguage(): Promise<Language> {
  return LANGUAGES[asLocale((await headers()).get(LOCALE_HEADER)) ?? "en"];
}

export async function pageCheckout(paymentId: string): Promise<Checkout> {
  return (await findCheckout(currentApp(), paymentId)) ?? notFound();
}
