import type { ReactNode } from "react";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { QrCode } from "@/components/ui/qr-code";
import type { Order } from "@/lib/checkout";
import type { Language } from "@/lib/language/language";
import { checkoutPath } from "@/lib/paths";
import { Frame } from "./frame";

interface Props {
  t: Language;
  order: Order;
  payload: string;
  imageUrl: string;
  simulatorUrl: string | null;
  isUnanswered: boolean;
}

/** Each reload also says that the code is still on a screen. Without JavaScript it is slower, to leave time for a tap. */
const RELOAD_SECONDS = { withScript: 2, without: 4 };

export function ScanPage({ t, order, payload, imageUrl, simulatorUrl, isUnanswered }: Props): ReactNode {
  return (
    <Frame t={t} title={t("Scan to pay")} seller={order.seller} isTest={order.isTest}>
      <div className="center">
        <h1>{t("Scan to pay {merchant}", { merchant: order.seller.name })}</h1>
        <p className="total">{t.money(order.amounts.total)}</p>
        <QrCode value={payload} label={t("QR code for this payment")} size="100%" />
        <p className="muted small">
          {t("Scan it with your bank's or wallet's app, and pay once. This page turns into your receipt by itself.")}
        </p>
        <p role="status" className="small">
          {isUnanswered
            ? t("The provider is not answering. If you have paid, do not pay again: we keep checking.")
            : t("Waiting for the payment. If a try fails, scan again.")}
        </p>
      </div>
      {simulatorUrl && (
        <a className="button" href={simulatorUrl} target="_blank" rel="noreferrer">
          {t("Pay it in the simulator")}
        </a>
      )}
      <a className="button quiet" href={imageUrl} download>
        {t("Save the image")}
      </a>
      <p className="muted small center">
        {t("Paying on this phone? Save the image, then choose it from the gallery in your app's scanner.")}
      </p>
      <a className="small center" href={checkoutPath(order.id)}>
        {t("Choose another way to pay")}
      </a>
      <AutoRefresh seconds={RELOAD_SECONDS.withScript} />
      <noscript>
        <meta httpEquiv="refresh" content={String(RELOAD_SECONDS.without)} />
      </noscript>
    </Frame>
  );
}
