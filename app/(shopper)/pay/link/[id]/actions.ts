"use server";

import { refresh } from "next/cache";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { MISSING_PATH } from "@/app/(shopper)/missing";
import { NOTICE_WORDING } from "@/components/checkout/wording";
import type { OrderFormState } from "@/components/links/order-form";
import { complaintOf, fieldsOf } from "@/components/links/order-questions";
import { checkoutPath, linkPath } from "@/lib/paths";
import { currentApp } from "@/server/platform/app";
import { shopperOf } from "@/server/platform/http/shopper-limit";
import { noteFormRead } from "@/server/platform/http/unread-form";
import { pageLanguage } from "@/server/selling/checkout/language";
import { buy, openLink } from "@/server/selling/links/buy";

export async function order(_: OrderFormState, form: FormData): Promise<OrderFormState> {
  noteFormRead(form);
  const open = async () =>
    (await openLink(currentApp(), String(form.get("link")), String(form.get("change") ?? ""))) ??
    redirect(MISSING_PATH);
  const opened = await open();
  const purchase = await buy(opened, form, shopperOf(await headers()));
  if ("paymentId" in purchase) redirect(checkoutPath(purchase.paymentId));
  // The link's own page says why it is no longer open.
  if ("refused" in purchase && purchase.refused !== "rate_limited") redirect(linkPath(opened.link.id));
  const t = await pageLanguage();
  const typed = Object.fromEntries(fieldsOf(t, opened.link).map(({ name }) => [name, String(form.get(name) ?? "")]));
  if ("refused" in purchase) return { typed, error: t(NOTICE_WORDING.rate_limited) };

  // The stock may have gone while this shopper waited for their turn, so the answer and the page start afresh.
  const { link } = await open();
  refresh();
  const { wrong } = purchase;
  const complaints = Object.fromEntries(wrong.map((field) => [field, complaintOf(t, link, field, typed)]));
  return { typed, wrong, complaints, error: t("Nothing is ordered yet. See the note in red above.") };
}
