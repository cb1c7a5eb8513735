import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import type { FailingJob, ProviderHealth, QueueHealth } from "@/lib/admin";
import { formatDateTime } from "@/lib/dates";
import { formatPercent, share } from "@/lib/overview";
import { humanize } from "@/lib/text";

/** From this share of errors, a provider is shown as in trouble. */
const TROUBLE = 0.05;

function age(seconds: number | null): string {
  if (seconds === null) return "–";
  return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

export function Queues({ queues }: { queues: QueueHealth[] }): ReactNode {
  return (
    <Card title="Queues" flush>
      <Table
        rows={queues}
        columns={[
          { title: "Queue", grow: true, cell: ({ id }) => humanize(id.replace("-", " ")) },
          { title: "Waiting", right: true, cell: ({ ready }) => ready },
          { title: "Oldest", right: true, cell: ({ oldest_seconds }) => age(oldest_seconds) },
          { title: "Running", right: true, from: "sm", cell: ({ running }) => running },
          { title: "Due later", right: true, from: "sm", cell: ({ scheduled }) => scheduled },
        ]}
      />
    </Card>
  );
}

export function FailingJobs({ jobs }: { jobs: FailingJob[] }): ReactNode {
  if (jobs.length === 0) return null;
  return (
    <Card title="Jobs that keep failing" aside={<Badge tone="bad">{jobs.length}</Badge>} flush>
      {jobs.map(({ id, queue, merchant_name, failures, error, first_failed_at, retry_at }) => (
        <div key={queue + id} className="border-b px-4 py-3 wrap-anywhere last:border-0">
          <p className="font-medium">
            {humanize(queue.replace("-", " "))} · {id} · {merchant_name}
          </p>
          <p className="font-mono text-xs">{error}</p>
          <p className="text-muted">
            Failed {failures === 1 ? "once" : `${failures} times`} since {formatDateTime(first_failed_at)}. The next try
            is at {formatDateTime(retry_at)}.
          </p>
        </div>
      ))}
    </Card>
  );
}

export function ProviderErrors({ providers }: { providers: ProviderHealth[] }): ReactNode {
  const t = useLanguage();
  return (
    <Card title="Status checks in the last day" flush>
      {providers.length === 0 ? (
        <Empty title="No provider has been asked">Error rates appear once shoppers start paying.</Empty>
      ) : (
        <Table
          rows={providers}
          columns={[
            { title: "Provider", grow: true, cell: ({ provider, environment }) => `${provider} · ${environment}` },
            { title: "Checks", right: true, cell: ({ checks }) => checks },
            { title: "Errors", right: true, from: "sm", cell: ({ errors }) => errors },
            {
              title: "Error rate",
              right: true,
              cell: ({ errors, checks }) => (
                <Badge tone={errors / checks >= TROUBLE ? "bad" : "good"}>
                  {formatPercent(t, share(errors, checks))}
                </Badge>
              ),
            },
          ]}
        />
      )}
    </Card>
  );
}
