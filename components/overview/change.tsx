import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { formatPercent } from "@/lib/overview";

/** How a figure moved against the period before: in percent, or in points for a figure that is itself a share. */
export function Change({
  now,
  before,
  inPoints,
}: {
  now: number | null;
  before: number | null;
  inPoints?: boolean;
}): ReactNode {
  const t = useLanguage();
  if (now === null || before === null || (!inPoints && before === 0)) return null;
  const change = inPoints ? now - before : (100 * (now - before)) / before;
  const tone = change > 0 ? "text-good" : "text-bad";
  return (
    <span className={`text-xs font-medium whitespace-nowrap ${change === 0 ? "text-muted" : tone}`}>
      {change < 0 ? "−" : "+"}
      {inPoints
        ? t("{points, number} pts", { points: Math.round(Math.abs(change) * 10) / 10 })
        : formatPercent(t, Math.abs(change))}
    </span>
  );
}
