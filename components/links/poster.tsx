import type { ReactNode } from "react";
import { Frame } from "@/components/checkout/frame";
import { PrintButton } from "@/components/checkout/print-button";
import { QrCode } from "@/components/ui/qr-code";
import type { Language, Phrase } from "@/lib/language/language";
import { LANGUAGES } from "@/lib/language/languages";
import type { PaymentLink } from "@/lib/schemas/link";
import type { Seller } from "@/lib/seller";
import { POSTER_STYLES } from "@/lib/shopper-styles";
import { priceOf, vatNote } from "./price";

const SCAN: Phrase = "Scan with your phone's camera to pay";

export function Poster({ t, seller, link }: { t: Language; seller: Seller; link: PaymentLink }): ReactNode {
  const price = priceOf(t, link);
  return (
    <Frame t={t} title={link.name} seller={seller} isTest={link.is_test}>
      <style>{POSTER_STYLES}</style>
      <div className="stack center">
        <h1>{link.name}</h1>
        {price && <p className="total">{price}</p>}
        {link.vat && <p className="muted small">{vatNote(t, link)}</p>}
        <QrCode value={link.url} label={t(SCAN)} size="100%" />
        {Object.values(LANGUAGES).map((language) => (
          <p key={language.locale} lang={language.locale}>
            {language(SCAN)}
          </p>
        ))}
        <p className="muted small">{link.url}</p>
      </div>
      <PrintButton className="button quiet needs-script">{t("Print")}</PrintButton>
    </Frame>
  );
}
