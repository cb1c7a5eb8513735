"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { MISSING_PATH } from "@/app/(shopper)/missing";
import { currentApp } from "@/server/platform/app";
import { shopperOf } from "@/server/platform/http/shopper-limit";
import { noteFormRead } from "@/server/platform/http/unread-form";
import { findCheckout } from "@/server/selling/checkout/find";
import { handOff } from "@/server/selling/checkout/hand-off";
import { pageLanguage } from "@/server/selling/checkout/language";
import { rememberProvider } from "@/server/selling/checkout/last-provider";
import { noteLocale } from "@/server/selling/receipts/send";

/** Takes a payment's id and a provider, and never an amount: what gets signed is what was stored. */
export async function pay(form: FormData): Promise<void> {
  noteFormRead(form);
  const checkout = (await findCheckout(currentApp(), String(form.get("payment")))) ?? redirect(MISSING_PATH);
  await noteLocale(checkout, (await pageLanguage()).locale);
  await rememberProvider(String(form.get("provider")));
  redirect(await handOff(checkout, String(form.get("provider")), shopperOf(await headers())));
}
