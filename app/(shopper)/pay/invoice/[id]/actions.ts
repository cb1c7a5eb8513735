"use server";

import { redirect } from "next/navigation";
import { answerPress } from "@/app/(shopper)/answer-press";
import { invoicePath } from "@/lib/paths";
import type { PayState } from "@/lib/payer";
import { currentApp } from "@/server/platform/app";
import { noteFormRead } from "@/server/platform/http/unread-form";
import { findPayerOfInvoice } from "@/server/selling/payer/find";

export async function payInvoice(_: PayState, form: FormData): Promise<PayState> {
  noteFormRead(form);
  const invoiceId = String(form.get("invoice"));
  const payer = (await findPayerOfInvoice(currentApp(), invoiceId)) ?? redirect(invoicePath("unknown"));
  const pagePath = invoicePath(invoiceId);
  return answerPress(payer, form, { invoiceId, pagePath, backPath: pagePath });
}
