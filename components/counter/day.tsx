"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge, type Tone } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import type { CounterView, SaleState } from "@/lib/counter";
import type { Phrase } from "@/lib/language/language";

const STATES: Record<SaleState, [Tone, Phrase]> = {
  waiting: ["info", "Not paid yet"],
  paid: ["good", "Paid"],
  marked_paid: ["warn", "Marked as paid"],
  other_amount: ["warn", "Another amount was paid"],
  held: ["warn", "Not confirmed yet"],
  refunded: ["quiet", "Refunded"],
  unpaid: ["quiet", "Not paid"],
};

interface Props extends Pick<CounterView, "takings" | "sales"> {
  isWholeCounter: boolean;
  onOpen(saleId: string): void;
}

export function Day({ takings, sales, isWholeCounter, onOpen }: Props): ReactNode {
  const t = useLanguage();
  return (
    <Card
      flush
      title={isWholeCounter ? t("Today at the counter") : t("Your takings today")}
      aside={<p className="text-xl font-semibold tabular-nums">{t.money(takings)}</p>}
    >
      {sales.length === 0 && (
        <Empty title={t("No sales yet today")}>{t("Type an amount, and show the code to your customer.")}</Empty>
      )}
      <ul className="divide-y">
        {sales.map(({ id, state, amount, toReturn, isUnanswered, provider, created_at }) => (
          <li key={id}>
            <button
              type="button"
              onClick={() => onOpen(id)}
              className="flex min-h-14 w-full items-center gap-2 px-4 py-2 text-left hover:bg-page"
            >
              <span className="min-w-0 flex-1 tabular-nums">
                <span className="block text-base font-medium">{t.money(amount)}</span>
                <span className="text-muted">{[t.clock(created_at), provider].filter(Boolean).join(" · ")}</span>
              </span>
              {toReturn > 0 || isUnanswered ? (
                <Badge tone="warn">{isUnanswered ? t("No answer") : t("Paid twice")}</Badge>
              ) : (
                <Badge tone={STATES[state][0]}>{t(STATES[state][1])}</Badge>
              )}
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
