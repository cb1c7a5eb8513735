import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "@/components/ui/link";
import type { Phrase } from "@/lib/language/language";
import { type Tally, VERDICTS, type Verdict } from "@/lib/statements";

const WORDING: Record<Verdict, { label: Phrase; meaning: Phrase }> = {
  matched: { label: "Matched", meaning: "The statement and your books agree on these." },
  amount_differs: { label: "Differs", meaning: "Both have these, with different amounts." },
  only_in_statement: {
    label: "Only in the statement",
    meaning: "The statement has this money, and your books do not. A statement alone never marks a payment as paid.",
  },
  only_in_ledger: {
    label: "Only in our books",
    meaning: "Your books have this money on the statement's days, and the statement does not.",
  },
};

export function VerdictTabs({ current, tally }: { current: Verdict; tally: Tally }): ReactNode {
  const t = useLanguage();
  return (
    <>
      <nav aria-label={t("Lines")} className="grid grid-cols-2 gap-2 lg:grid-cols-4">
        {VERDICTS.map((verdict) => {
          const { count, open, amount } = tally[verdict];
          return (
            <Link
              key={verdict}
              href={`?show=${verdict}`}
              scroll={false}
              aria-current={verdict === current ? "page" : undefined}
              className="flex flex-col rounded-lg border bg-surface px-3 py-2 tabular-nums shadow-xs hover:border-edge aria-[current]:border-accent aria-[current]:ring-1 aria-[current]:ring-accent"
            >
              <span className="font-medium">{t(WORDING[verdict].label)}</span>{" "}
              <span className={`mt-auto text-xl font-semibold ${open > 0 ? "text-bad" : ""}`}>{t.count(count)}</span>{" "}
              <span className="text-xs text-muted">
                {t.money(amount)}
                {verdict !== "matched" &&
                  open < count &&
                  ` · ${t("{count, number} explained", { count: count - open })}`}
              </span>
            </Link>
          );
        })}
      </nav>
      <p className="text-muted">{t(WORDING[current].meaning)}</p>
    </>
  );
}
