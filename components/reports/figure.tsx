import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "@/components/ui/link";
import type { Phrase } from "@/lib/language/language";
import type { ReportFigures } from "@/lib/schemas/report";
import { formatSignedRupees } from "@/lib/signed-rupees";

export const FIGURES = ["charged", "refunded", "fees", "net", "vat"] as const;
type FigureName = (typeof FIGURES)[number];

export const FIGURE_LABELS: Record<FigureName, Phrase> = {
  charged: "Received",
  refunded: "Refunded",
  fees: "Fees",
  net: "Net",
  vat: "VAT",
};

/** What narrows the ledger to the entries behind each. */
const FILTERS: Record<FigureName, string> = {
  charged: "&type=charge",
  refunded: "&type=refund",
  fees: "&type=fee",
  net: "",
  vat: "&vat=with",
};

interface Props {
  name: FigureName;
  figures: ReportFigures;
  /** The ledger for these days, and this provider. */
  ledgerUrl: string;
  /** The estimate leaves out a provider whose fee is not known. */
  lacksRate?: boolean;
  /** On paper it keeps to one line, with a footnote's mark for its remarks. */
  isInTable?: boolean;
}

function wordEstimate(isRest: boolean, lacksRate: boolean): Phrase {
  if (lacksRate) return "estimate, only for providers with a rate: {amount}";
  return isRest ? "estimate of the rest: {amount}" : "estimate: {amount}";
}

/** A sum that opens its entries, and says so where a fee is not known. */
export function Figure({ name, figures, ledgerUrl, lacksRate = false, isInTable = false }: Props): ReactNode {
  const t = useLanguage();
  const amount = figures[name];
  const isPartial = figures.charged_with_unknown_fee > 0;
  const note = (text: string): ReactNode => (
    <span
      className={`block text-xs font-normal tracking-normal text-muted not-print:-mt-0.5 not-print:pb-1 ${isInTable ? "print:hidden" : ""}`}
    >
      {text}
    </span>
  );
  return (
    <>
      {amount === null ? (
        <span className="font-normal text-muted">
          <span aria-hidden>—</span>
          <span className="sr-only">{t("Not known")}</span>
        </span>
      ) : (
        <Link
          href={ledgerUrl + FILTERS[name]}
          className={`inline-block not-print:min-h-6 whitespace-nowrap decoration-edge decoration-dotted underline-offset-4 hover:text-accent not-print:underline ${amount === 0 ? "text-muted" : ""}`}
        >
          {formatSignedRupees(t, (name === "refunded" || name === "fees") && amount > 0 ? -amount : amount)}
        </Link>
      )}
      {isInTable && isPartial && (name === "fees" || name === "net") && (
        <span className="absolute not-print:hidden">*</span>
      )}
      {name === "fees" && isPartial && amount !== null && note(t("partly known"))}
      {name === "fees" &&
        figures.estimated_fees !== null &&
        note(
          t(wordEstimate(amount !== null, lacksRate), {
            amount: t.money(figures.estimated_fees).replace(" ", "\u00a0"),
          }),
        )}
      {name === "net" && isPartial && note(t("before unknown fees"))}
    </>
  );
}
