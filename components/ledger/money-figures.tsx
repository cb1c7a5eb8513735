import type { ReactNode } from "react";
import { paisa } from "@/lib/money";
import { formatSignedRupees } from "@/lib/signed-rupees";

interface Props {
  /** None has a sign. */
  received: number;
  refunded: number;
  fees: number;
  /** How much of the net is the shopper's. */
  toReturn?: number;
}

/** What came in, what left, and what that leaves. */
export function MoneyFigures({ received, refunded, fees, toReturn = 0 }: Props): ReactNode {
  const figures: [string, number][] = [
    ["Received", received],
    ["Refunded", -refunded],
    ["Fees", -fees],
    ["Net", received - refunded - fees],
  ];
  return (
    <dl className="grid grid-cols-2 gap-x-6 gap-y-3 p-4 sm:grid-cols-4">
      {figures.map(([label, amount]) => (
        <div key={label}>
          <dt className="text-muted">{label}</dt>
          <dd className="text-lg font-semibold tracking-tight tabular-nums">
            {formatSignedRupees(paisa(amount))}
            {label === "Net" && toReturn > 0 && (
              <span className="block text-xs font-medium text-warn">
                {formatSignedRupees(paisa(toReturn))} is to be given back
              </span>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}
