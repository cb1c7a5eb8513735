import type { ReactNode } from "react";
import type { Language } from "@/lib/language/language";
import { OTHER_LANGUAGE } from "@/lib/locale";
import type { Seller } from "@/lib/seller";
import { OUTCOME_STYLES } from "@/lib/shopper-styles";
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
  /** What is being paid for. It stands above the rest on a phone, and beside it on a wide screen. */
  summary?: ReactNode;
  children: ReactNode;
}

export function Frame({ t, search = "", title, seller, isTest, summary, children }: Props): ReactNode {
  const other = OTHER_LANGUAGE[t.locale];
  const kept = search.replace(/[?&]lang=\w*/g, "").slice(1);
  return (
    <>
      <title>{title}</title>
      {isTest && <header className="test-banner">{t("Test mode. No real money moves.")}</header>}
      <main
        className={summary ? "card wide" : "card"}
        style={seller?.color ? { borderTop: `6px solid ${seller.color}` } : undefined}
      >
        <div className="row">
          {seller && <SellerName seller={seller} />}
          <a className="no-print" href={`?${kept && `${kept}&`}lang=${other.locale}`} lang={other.locale}>
            {other.name}
          </a>
        </div>
        {summary && <div className="stack">{summary}</div>}
        <div className="stack">{children}</div>
        {seller && <SellerDetails t={t} seller={seller} />}
      </main>
      <footer className="no-print">{t("Payments by Bhuktani")}</footer>
    </>
  );
}

const MARKS = {
  good: "M5 12.5l4.5 4.5L19 7.5",
  bad: "M7 7l10 10M17 7L7 17",
  wait: "M12 6v6l4 3",
  back: "M9 5L5 9l4 4M5 9h9a5 5 0 010 10h-3",
};

export function Heading({ tone, children }: { tone: keyof typeof MARKS; children: ReactNode }): ReactNode {
  return (
    <div className="row">
      <style>{OUTCOME_STYLES}</style>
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
