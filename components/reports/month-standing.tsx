import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge, type Tone } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import type { Phrase } from "@/lib/language/language";
import { type MonthStatus, monthStatus } from "@/lib/month-standing";
import type { DayRange } from "@/lib/period";
import type { Standing } from "@/lib/statements";

const STATUSES: Record<MonthStatus, [Phrase, Tone]> = {
  has_differences: ["Has differences", "bad"],
  running: ["Still running", "info"],
  needs_statement: ["Needs a statement", "warn"],
  reconciled: ["Reconciled", "good"],
  nothing: ["Nothing to reconcile", "quiet"],
};

export function StandingBadge({ status }: { status: MonthStatus }): ReactNode {
  const t = useLanguage();
  const [label, tone] = STATUSES[status];
  return <Badge tone={tone}>{t(label)}</Badge>;
}

interface Props {
  month: DayRange;
  standings: Standing[];
  today: string;
  providers: Record<string, string>;
  basePath: string;
}

/** Whether a month is reconciled, and which providers keep it from that. */
export function MonthStanding({ month, standings, today, providers, basePath }: Props): ReactNode {
  const t = useLanguage();
  const status = monthStatus(standings, month, today);
  const having = (count: "open" | "uncovered"): string[] =>
    standings.flatMap((one) => (one[count] > 0 ? [one.provider] : []));
  const nameOf = (provider: string): string => providers[provider] ?? provider;
  const lacking = having("uncovered").map(nameOf).join(", ");
  const notes = [
    lacking && t("No statement yet covers all from {providers}.", { providers: lacking }),
    status === "running" && standings.length > 0 && !lacking && t("Reconciled so far."),
  ];
  return (
    <span className="flex flex-wrap items-baseline gap-x-2 gap-y-1">
      <StandingBadge status={status} />
      {having("open").map((provider) => (
        <Link
          key={provider}
          href={`${basePath}/statements?${new URLSearchParams({ differs: provider, from: month.from, to: month.to })}`}
          className="link relative min-h-6"
        >
          {t("Differences with {provider}", { provider: nameOf(provider) })}
        </Link>
      ))}
      <span className="text-muted empty:hidden">{notes.filter(Boolean).join(" ")}</span>
    </span>
  );
}
