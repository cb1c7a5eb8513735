import type { ReactNode } from "react";
import { useLanguage } from "#language";
import type { ReportFigures } from "@/lib/schemas/report";
import { FIGURE_LABELS, FIGURES, Figure } from "./figure";

interface Row {
  label: string;
  /** The same day in the other calendar. */
  aside?: string;
  figures: ReportFigures;
  ledgerUrl: string;
  lacksRate?: boolean;
}

interface Props {
  title: string;
  rows: Row[];
  /** The last row of the body, because a footer would be printed on every page. */
  total: Row;
}

/** Where five amounts do not fit side by side, each row becomes a block of labelled ones. */
export function FigureTable({ title, rows, total }: Props): ReactNode {
  const t = useLanguage();
  return (
    <div className="@container relative overflow-x-auto print:overflow-visible print:text-xs">
      <table className="w-full tabular-nums not-print:@2xl:table-fixed">
        <thead className="text-xs text-muted @max-2xl:hidden">
          <tr>
            <th scope="col" className="h-9 pl-4 text-left font-medium">
              {title}
            </th>
            {FIGURES.map((name) => (
              <th key={name} scope="col" className="pr-4 text-right font-medium">
                {t(FIGURE_LABELS[name])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows, total].map(({ label, aside, ...row }, index) => (
            <tr
              key={label}
              className={`break-inside-avoid border-t align-baseline @max-2xl:grid @max-2xl:px-4 @max-2xl:py-2.5 @max-2xl:first:border-t-0 print:whitespace-nowrap ${index === rows.length ? "border-edge *:font-semibold" : ""}`}
            >
              <th scope="row" className="text-left font-medium @max-2xl:pb-1 @2xl:py-2 @2xl:pl-4 print:py-1">
                {label} <span className="text-xs font-normal text-muted not-print:@2xl:block">{aside}</span>
              </th>
              {FIGURES.map((name) => (
                <td
                  key={name}
                  className={`text-right @max-2xl:flex @max-2xl:justify-between @2xl:py-2 @2xl:pr-4 print:py-1 ${name === "net" ? "font-medium" : ""}`}
                >
                  <span className="text-muted @2xl:hidden">{t(FIGURE_LABELS[name])}</span>
                  <div className="print:relative">
                    <Figure name={name} {...row} isInTable />
                  </div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.some(({ figures }) => figures.charged_with_unknown_fee > 0) && (
        <p className="border-t px-4 py-2 text-muted not-print:hidden">
          * {t("Some or all of the fees were not known, and the net is before those.")}
        </p>
      )}
    </div>
  );
}
