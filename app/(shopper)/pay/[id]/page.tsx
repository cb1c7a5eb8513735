import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { CheckoutPage } from "@/components/checkout/checkout-page";
import { OutcomePage, REFRESH_SECONDS } from "@/components/checkout/outcome-page";
import { PrintOnLoad } from "@/components/checkout/print-on-load";
import { StopLink } from "@/components/checkout/stop-link";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { NOTICES } from "@/lib/checkout";
import type { SearchParams } from "@/lib/feed";
import { currentApp } from "@/server/platform/app";
import { findCheckout } from "@/server/selling/checkout/find";
import { pageLanguage } from "@/server/selling/checkout/language";
import { lastProvider } from "@/server/selling/checkout/last-provider";
import { orderOf, stageOf } from "@/server/selling/checkout/view";
import { pay } from "./actions";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function Pay({ params, searchParams }: Props): Promise<ReactNode> {
  const checkout = await findCheckout(currentApp(), (await params).id);
  if (!checkout) return missingPage();
  const [t, { notice, print, message }, lastUsed] = await Promise.all([pageLanguage(), searchParams, lastProvider()]);
  const stage = stageOf(checkout, lastUsed);
  const order = orderOf(checkout);
  if (stage.name === "open") {
    return (
      <CheckoutPage t={t} order={order} stage={stage} notice={NOTICES.find((known) => known === notice)} pay={pay} />
    );
  }
  return (
    <>
      {stage.name === "paid" && print && (
        <>
          <PrintOnLoad />
          <noscript>
            <p className="notice center no-print">
              {t("To print or save this receipt, choose Print or Share in your browser's menu.")}
            </p>
          </noscript>
        </>
      )}
      <OutcomePage t={t} order={order} stage={stage} />
      <StopLink t={t} message={message} />
      {stage.name === "waiting" && <AutoRefresh seconds={REFRESH_SECONDS} />}
    </>
  );
}
