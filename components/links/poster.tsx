import type { ReactNode } from "react";
import { Frame } from "@/components/checkout/frame";
import { PrintButton } from "@/components/checkout/print-button";
import { QrCode } from "@/components/ui/qr-code";
import { LANGUAGES, type Language } from "@/lib/messages";
import type { PaymentLink } from "@/lib/schemas/link";
import type { Seller } from "@/lib/seller";
import { vatNote } from "./link-page";

export function Poster({ t, seller, link }: { t: Language; seller: Seller; link: PaymentLink }): ReactNode {
  return (
    <Frame t={t} title={link.name} seller={seller} isTest={link.is_test}>
      <div className="stack center poster">
        <h1>{link.name}</h1>
        {link.amount !== null && <p className="total">{t.money(link.amount)}</p>}
        {link.vat && <p className="muted small">{vatNote(t, link)}</p>}
        <QrCode value={link.url} label={t.link.scan} size="100%" />
        {Object.values(LANGUAGES).map(({ locale, link: words }) => (
          <p key={locale} lang={locale}>
            {words.scan}
          </p>
        ))}
        <p className="muted small">{link.url}</p>
      </div>
      <PrintButton>{t.print}</PrintButton>
    </Frame>
  );
}
