"use server";

import { redirect } from "next/navigation";
import { MISSING_PATH } from "@/app/(shopper)/missing";
import { stopPath } from "@/lib/paths";
import { openShortLink, setStopped } from "@/server/notices/messages/short-links";
import { currentApp } from "@/server/platform/app";
import { noteFormRead } from "@/server/platform/http/unread-form";

export async function switchMessages(form: FormData): Promise<void> {
  noteFormRead(form);
  const code = String(form.get("code"));
  const link = (await openShortLink(currentApp(), code)) ?? redirect(MISSING_PATH);
  await setStopped(link, form.get("to") !== "on");
  redirect(stopPath(code));
}
