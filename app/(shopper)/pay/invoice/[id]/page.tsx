import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { StopLink } from "@/components/checkout/stop-link";
import { InvoicePage } from "@/components/payer/invoice-page";
import type { SearchParams } from "@/lib/feed";
import { currentApp } from "@/server/platform/app";
import { pageLanguage } from "@/server/selling/checkout/language";
import { findPayerOfInvoice } from "@/server/selling/payer/find";
import { viewInvoice } from "@/server/selling/payer/view";
import { payInvoice } from "./actions";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function Invoice({ params, searchParams }: Props): Promise<ReactNode> {
  const { id } = await params;
  const payer = await findPayerOfInvoice(currentApp(), id);
  if (!payer) return missingPage("no_invoice");
  const [t, { message }] = await Promise.all([pageLanguage(), searchParams]);
  return (
    <>
      <InvoicePage t={t} view={await viewInvoice(payer, id)} pay={payInvoice} />
      <StopLink t={t} message={message} />
    </>
  );
}
