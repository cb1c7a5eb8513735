import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { isSoldOut, unitsLeft } from "@/lib/link-price";
import type { PaymentLink, Variant } from "@/lib/schemas/link";

const FIGURE = "px-2 py-2 text-right last:pr-4";

/** Sold and left: of each variant, and in all. */
export function LinkStock({ link }: { link: PaymentLink }): ReactNode {
  const t = useLanguage();
  function figures(variant?: Variant): ReactNode {
    const counted = variant ?? link;
    const left = unitsLeft(link, variant);
    const leftOver = Number.isFinite(left) ? t.count(left) : t("No limit");
    return (
      <>
        <td className={FIGURE}>{t.count(counted.sold)}</td>
        <td className={FIGURE}>{t.count(counted.reserved)}</td>
        <td className={`whitespace-nowrap ${FIGURE}`}>
          {isSoldOut(counted) ? <Badge tone="warn">{t("Sold out")}</Badge> : leftOver}
        </td>
      </>
    );
  }
  return (
    <Card flush>
      <table className="w-full tabular-nums">
        <thead className="text-xs text-muted">
          <tr>
            <th scope="col" className="py-3 pl-4 text-left text-sm font-semibold text-ink">
              {t("Stock")}
            </th>
            {[t("Sold"), t("In checkouts"), t("Left")].map((title) => (
              <th key={title} scope="col" className={`font-medium ${FIGURE}`}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...link.variants, undefined].map((variant) => (
            <tr key={variant?.id ?? link.id} className={`border-t ${variant ? "" : "font-semibold"}`}>
              <td className="py-2 pl-4 wrap-anywhere">{variant?.name ?? t("Total")}</td>
              {figures(variant)}
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
