import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge, StatusBadge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/code";
import { Id } from "@/components/ui/copy";
import type { Attempt, AttemptLogEntry } from "@/lib/schemas/payment";

function Entry({ entry }: { entry: AttemptLogEntry }): ReactNode {
  const t = useLanguage();
  const line = (
    <>
      <code className="text-xs">{[...new Set([entry.source, entry.kind, entry.outcome])].join(" · ")}</code>{" "}
      {entry.provider_status && <Badge tone="quiet">{entry.provider_status}</Badge>}
    </>
  );
  return (
    <li className="grid gap-x-4 py-1 sm:grid-cols-[10.5rem_minmax(0,1fr)]">
      <time className="text-muted tabular-nums">{t.dateTime(entry.created_at, "second")}</time>
      {entry.detail ? (
        <details>
          <summary className="min-h-6 marker:text-muted">{line}</summary>
          <Code>{entry.detail}</Code>
        </details>
      ) : (
        <p>{line}</p>
      )}
    </li>
  );
}

/** A long-polled attempt shows its start and its end, with the rest folded between them. */
function Entries({ entries }: { entries: AttemptLogEntry[] }): ReactNode {
  const t = useLanguage();
  const list = (part: AttemptLogEntry[]): ReactNode => part.map((entry) => <Entry key={entry.seq} entry={entry} />);
  if (entries.length <= 10) return <ol>{list(entries)}</ol>;
  const middle = entries.slice(3, -4);
  return (
    <ol>
      {list(entries.slice(0, 3))}
      <li>
        <details>
          <summary className="py-1 text-muted">{t("{count, number} more", { count: middle.length })}</summary>
          <ol>{list(middle)}</ol>
        </details>
      </li>
      {list(entries.slice(-4))}
    </ol>
  );
}

interface Props {
  attempts: Attempt[];
  log: AttemptLogEntry[];
  providers: Record<string, string>;
}

export function Attempts({ attempts, log, providers }: Props): ReactNode {
  const t = useLanguage();
  if (attempts.length === 0) return null;
  return (
    <Card title={t("Attempts")} flush>
      {attempts.map((attempt) => (
        <article key={attempt.id} className="border-b p-4 last:border-0">
          <h3 className="mb-2 flex flex-wrap items-center gap-x-3 gap-y-1 font-medium">
            {providers[attempt.provider]}
            <StatusBadge status={attempt.status} />
            <Id value={attempt.id} />
          </h3>
          <Entries entries={log.filter((entry) => entry.attempt_id === attempt.id)} />
        </article>
      ))}
    </Card>
  );
}
