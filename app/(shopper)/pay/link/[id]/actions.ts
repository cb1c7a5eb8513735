"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { MISSING_PATH } from "@/app/(shopper)/missing";
import type { OrderFormState } from "@/components/links/order-form";
import { checkoutPath, linkPath } from "@/lib/paths";
import { currentApp } from "@/server/platform/app";
import { shopperOf } from "@/server/platform/http/shopper-limit";
import { noteFormRead } from "@/server/platform/http/unread-form";
import { buy, openLink } from "@/server/selling/links/buy";

const FIELDS = ["amount", "quantity", "name", "phone", "email", "address"];

export async function order(_: OrderFormState, form: FormData): Promise<OrderFormState> {
  noteFormRead(form);
  const opened =
    (await openLink(currentApp(), String(form.get("link")), String(form.get("change") ?? ""))) ??
    redirect(MISSING_PATH);
  const purchase = await buy(opened, form, shopperOf(await headers()));
  if ("paymentId" in purchase) redirect(checkoutPath(purchase.paymentId));
  // The link's own page says why it is no longer open.
  if ("refused" in purchase && purchase.refused !== "rate_limited") redirect(linkPath(opened.link.id));
  const typed = Object.fromEntries(FIELDS.map((name) => [name, String(form.get(name) ?? "")]));
  return "wrong" in purchase ? { typed, wrong: purchase.wrong } : { typed, isLimited: true };
}
