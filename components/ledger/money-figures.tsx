import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Figures } from "@/components/ui/figures";
import { formatSignedRupees } from "@/lib/signed-rupees";

interface Props {
  /** None has a sign. */
  received: number;
  refunded: number;
  /** Null leaves it blank. */
  fees: number | null;
  /** Some of the money came with no word of its fee. */
  hasUnknownFees?: boolean;
  /** How much of the net is the shopper's. */
  toReturn?: number;
  /** What they add up. */
  children?: ReactNode;
}

/** What came in, what left, and what that leaves. */
export function MoneyFigures({
  received,
  refunded,
  fees,
  hasUnknownFees = false,
  toReturn = 0,
  children,
}: Props): ReactNode {
  const t = useLanguage();
  const money = (amount: number): string => formatSignedRupees(t, amount);
  const note = (text: string): ReactNode =>
    hasUnknownFees && <span className="block text-xs font-normal tracking-normal text-muted">{text}</span>;
  const shownFees =
    fees === null || (fees === 0 && hasUnknownFees) ? (
      <span className="font-normal text-muted">{hasUnknownFees ? t("Not known") : "—"}</span>
    ) : (
      <>
        {money(-fees)}
        {note(t("partly known"))}
      </>
    );
  const net = (
    <>
      {money(received - refunded - (fees ?? 0))}
      {note(t("before unknown fees"))}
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
        [t("Fees"), shownFees],
        [t("Net"), net],
      ]}
    >
      {children}
    </Figures>
  );
}
