import type { ReactNode } from "react";
import { useLanguage } from "#language";
import type { Seller } from "@/lib/seller";

const PAPER = "@page { margin: 10mm }";

/** Heads a report on paper, where the dashboard's own header is left out. */
export function Letterhead({ seller, isTest, now }: { seller: Seller; isTest: boolean; now: Date }): ReactNode {
  const t = useLanguage();
  return (
    <div className="hidden items-start justify-between gap-4 border-b pb-3 print:flex">
      <style>{PAPER}</style>
      <div className="wrap-anywhere">
        <p className="text-xl font-semibold">{seller.name}</p>
        <p>{seller.address}</p>
        {seller.pan && (
          <p>
            {t("PAN")} {seller.pan}
          </p>
        )}
        <p className="mt-2 text-lg font-semibold">{t("Summary of payments, refunds and fees")}</p>
      </div>
      <div className="shrink-0 text-right">
        {isTest && (
          <p className="mb-1 inline-block border-2 border-ink px-2 py-1 font-semibold">
            {t("Test mode")} · {t("No real money moves.")}
          </p>
        )}
        <p className="text-xs text-muted">{t("As of {time}", { time: t.bothCalendars(now) })}</p>
      </div>
    </div>
  );
}
