import type { ReactNode } from "react";
import type { Language } from "@/lib/messages";
import type { Amounts } from "@/lib/money";

/** A row with no value is left out. */
export function Lines({ rows, sum }: { rows: [string, string | null][]; sum?: [string, string] }): ReactNode {
  const shown = [...rows, ...(sum ? [sum] : [])].filter(([, value]) => value);
  if (shown.length === 0) return null;
  return (
    <dl className="lines">
      {shown.map((row) => (
        <div key={row[0]} className={row === sum ? "sum" : undefined}>
          <dt>{row[0]}</dt>
          <dd className={/^\S{24,}$/.test(row[1] ?? "") ? "long" : undefined}>{row[1]}</dd>
        </div>
      ))}
    </dl>
  );
}

/** How a total is made up. A bare price needs no lines. */
export function AmountLines({ t, amounts }: { t: Language; amounts: Amounts }): ReactNode {
  if (amounts.price === amounts.total) return null;
  const parts = (["price", "tax", "service", "delivery"] as const).filter((part) => amounts[part] > 0);
  return (
    <Lines
      rows={parts.map((part) => [t.lines[part], t.money(amounts[part])])}
      sum={[t.lines.total, t.money(amounts.total)]}
    />
  );
}
