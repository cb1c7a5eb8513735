import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Figures } from "@/components/ui/figures";
import { formatSignedRupees } from "@/lib/signed-rupees";

interface Props {
  /** None has a sign. */
  received: number;
  refunded: number;
  fees: number;
  /** How much of the net is the shopper's. */
  toReturn?: number;
  /** What they add up. */
  children?: ReactNode;
}

/** What came in, what left, and what that leaves. */
export function MoneyFigures({ received, refunded, fees, toReturn = 0, children }: Props): ReactNode {
  const t = useLanguage();
  const money = (amount: number): string => formatSignedRupees(t, amount);
  const net = (
    <>
      {money(received - refunded - fees)}
      {toReturn > 0 && (
        <span className="block text-xs font-medium text-warn">
          {t("{amount} is to be given back", { amount: money(toReturn) })}
        </span>
      )}
    </>
  );
  return (
    <Figures
      figures={[
        [t("Received"), money(received)],
        [t("Refunded"), money(-refunded)],
        [t("Fees"), money(-fees)],
        [t("Net"), net],
      ]}
    >
      {children}
    </Figures>
  );
}
