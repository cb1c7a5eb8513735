import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Figures } from "@/components/ui/figures";
import { formatSignedRupees } from "@/lib/signed-rupees";
import type { EntryTotals } from "@/lib/totals";
import { MoneyFigures } from "./money-figures";

export function EntrySums({ money, vat }: EntryTotals): ReactNode {
  const t = useLanguage();
  const note = (
    <>
      {money && vat !== undefined
        ? t("Totals for every page of this list.")
        : t("Too many entries match to add up everything here. Choose a shorter period.")}{" "}
      {vat !== undefined && (
        <strong className="font-semibold whitespace-nowrap text-ink">
          {t("VAT in them: {amount}", { amount: formatSignedRupees(t, vat) })}
        </strong>
      )}
    </>
  );
  // That no fee is listed does not mean that none was taken.
  return money ? (
    <MoneyFigures {...money} fees={money.fees || null}>
      {note}
    </MoneyFigures>
  ) : (
    <Figures figures={[]}>{note}</Figures>
  );
}
