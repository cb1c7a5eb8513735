import type { ReactNode } from "react";
import { Badge, StatusBadge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Code } from "@/components/ui/code";
import { Id } from "@/components/ui/copy";
import { formatDateTime } from "@/lib/dates";
import type { Attempt, AttemptLogEntry } from "@/lib/schemas/payment";

const SOURCES: Record<AttemptLogEntry["source"], string> = {
  checkout: "Asked",
  return: "Asked on the shopper's return",
  poll: "Asked by the poller",
  manual: "Re-checked",
};

const OUTCOMES: Record<string, string> = {
  live: "Signed and handed to the provider",
  test: "Signed and handed to the provider's test server",
  simulator: "Signed and handed to the simulator",
  authentic: "The shopper came back",
  gave_up: "The shopper came back with no word of payment",
  rejected: "A return was rejected",
  paid: "paid",
  unconfirmed: "paid, it says, but the credit is not confirmed",
  pending: "not finished yet",
  held: "stuck at the provider",
  not_found: "no such payment, so far",
  failed: "not paid",
  unknown: "an answer that we do not understand",
  unreachable: "the provider could not be reached",
  credentials_refused: "the provider refused your credentials",
  credentials_missing: "no credentials to ask with",
  no_status_login: "no working status login to ask with",
};

function Entry({ entry }: { entry: AttemptLogEntry }): ReactNode {
  const hasGoneBack = entry.outcome === "paid" && /refund/i.test(entry.provider_status ?? "");
  const outcome = hasGoneBack ? "paid, and then refunded" : (OUTCOMES[entry.outcome] ?? entry.outcome);
  const line = (
    <>
      {entry.kind === "status" || entry.outcome === "credentials_missing"
        ? `${SOURCES[entry.source]}: ${outcome}`
        : outcome}{" "}
      {entry.provider_status && (
        <Badge tone={entry.outcome === "paid" && !hasGoneBack ? "good" : "quiet"}>{entry.provider_status}</Badge>
      )}
    </>
  );
  return (
    <li className="grid gap-x-4 py-1 sm:grid-cols-[10.5rem_minmax(0,1fr)]">
      <time className="text-muted tabular-nums">{formatDateTime(entry.created_at, "second")}</time>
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
  const list = (part: AttemptLogEntry[]): ReactNode => part.map((entry) => <Entry key={entry.seq} entry={entry} />);
  if (entries.length <= 10) return <ol>{list(entries)}</ol>;
  const middle = entries.slice(3, -4);
  return (
    <ol>
      {list(entries.slice(0, 3))}
      <li>
        <details>
          <summary className="py-1 text-muted">{middle.length} more</summary>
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
  return (
    <Card title="Attempts" flush>
      {attempts.length === 0 && (
        <Empty title="Nobody has tried to pay yet">
          Send the checkout address to the shopper, or open it yourself.
        </Empty>
      )}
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
