import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { InvoicePage } from "@/components/payer/invoice-page";
import { currentApp } from "@/server/platform/app";
import { pageLanguage } from "@/server/selling/checkout/page";
import { findPayerOfInvoice } from "@/server/selling/payer/find";
import { viewInvoice } from "@/server/selling/payer/view";
import { payInvoice } from "./actions";

export default async function Invoice({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const payer = await findPayerOfInvoice(currentApp(), id);
  if (!payer) return missingPage("no_invoice");
  return <InvoicePage t={await pageLanguage()} view={await viewInvoice(payer, id)} pay={payInvoice} />;
}
