import type { ReactNode } from "react";
import { LANGUAGES, type Language } from "@/lib/messages";
import type { Seller } from "@/lib/seller";
import { SellerDetails, SellerName } from "./seller";

export interface FrameProps {
  t: Language;
  /** The query of this page's address, which the language switch keeps. */
  search?: string;
}

interface Props extends FrameProps {
  title: string;
  seller?: Seller;
  isTest: boolean;
  children: ReactNode;
}

export function Frame({ t, search = "", title, seller, isTest, children }: Props): ReactNode {
  const other = LANGUAGES[t.locale === "en" ? "ne" : "en"];
  const kept = search.replace(/[?&]lang=\w*/g, "").slice(1);
  return (
    <>
      <title>{title}</title>
      {isTest && <header className="test-banner">{t.testMode}</header>}
      <main className="card" style={seller?.color ? { borderTop: `6px solid ${seller.color}` } : undefined}>
        {seller && <SellerName seller={seller} />}
        {children}
        {seller && <SellerDetails t={t} seller={seller} />}
      </main>
      <footer className="no-print">
        {t.poweredBy} ·{" "}
        <a href={`?${kept && `${kept}&`}lang=${other.locale}`} lang={other.locale} hrefLang={other.locale}>
          {other.languageName}
        </a>
      </footer>
    </>
  );
}

const MARKS = { good: "M5 12.5l4.5 4.5L19 7.5", bad: "M7 7l10 10M17 7L7 17", wait: "M12 6v6l4 3" };

export function Heading({ tone, children }: { tone: keyof typeof MARKS; children: ReactNode }): ReactNode {
  return (
    <div className="heading">
      <div className={`mark ${tone}`}>
        <svg
          aria-hidden="true"
          width="28"
          height="28"
          viewBox="0 0 24 24"
          fill="none"
          stroke="currentColor"
          strokeWidth="2.5"
          strokeLinecap="round"
          strokeLinejoin="round"
        >
          <path d={MARKS[tone]} />
        </svg>
      </div>
      <h1>{children}</h1>
    </div>
  );
}
