"use server";

import { redirect } from "next/navigation";
import { answerPress } from "@/app/(shopper)/answer-press";
import { portalPath, portalReturnPath } from "@/lib/paths";
import type { PayState } from "@/lib/payer";
import { currentApp } from "@/server/platform/app";
import { noteFormRead } from "@/server/platform/http/unread-form";
import { findPayerByToken, findPayerOfInvoice } from "@/server/selling/payer/find";
import { rememberToken } from "@/server/selling/payer/portal-cookie";

export async function payAccount(_: PayState, form: FormData): Promise<PayState> {
  noteFormRead(form);
  const token = String(form.get("token"));
  const payer = (await findPayerByToken(currentApp(), token)) ?? redirect(portalPath("unknown"));
  const pagePath = portalPath(token);
  const invoiceId = form.has("invoice") ? String(form.get("invoice")) : null;
  if (invoiceId !== null && (await findPayerOfInvoice(currentApp(), invoiceId))?.customerId !== payer.customerId)
    redirect(pagePath);
  await rememberToken(payer, token);
  return answerPress(payer, form, { invoiceId, pagePath, backPath: portalReturnPath(payer.customerId) });
}
