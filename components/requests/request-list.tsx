"use client";

import type { ReactNode } from "react";
import { Empty } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Field, SelectField } from "@/components/ui/field";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import type { Column } from "@/components/ui/table";
import { formatDateTime } from "@/lib/dates";
import type { Feed } from "@/lib/feed";
import type { RequestSummary } from "@/lib/schemas/request-log";
import { StatusCode } from "./status-code";

const STATUSES: [string, string][] = [
  ["", "Any"],
  ["succeeded", "Succeeded"],
  ["failed", "Failed"],
  ["4xx", "4xx Refused"],
  ["401", "401 Not authenticated"],
  ["429", "429 Rate limited"],
  ["5xx", "5xx Error"],
];

const COLUMNS: Column<RequestSummary>[] = [
  { title: "Status", cell: ({ status }) => <StatusCode status={status} /> },
  {
    title: "Request",
    grow: true,
    cell: ({ method, path }) => <code className="text-xs">{`${method} ${path.replace(/^\/api\/v1(?=\/)/, "")}`}</code>,
  },
  { title: "Error", from: "lg", cell: ({ error_code }) => <code className="text-xs">{error_code}</code> },
  { title: "ID", from: "xl", cell: ({ id }) => <Id value={id} short /> },
  { title: "Took", from: "lg", right: true, cell: ({ duration_ms }) => `${duration_ms} ms` },
  {
    title: "Received",
    from: "sm",
    right: true,
    cell: ({ created_at }) => <span className="text-muted">{formatDateTime(created_at, "second")}</span>,
  },
];

export function RequestList({ feed }: { feed: Feed<RequestSummary> }): ReactNode {
  const { path } = usePlace();
  return (
    <LiveList
      feed={feed}
      href={({ id }) => path(`/requests/${id}`)}
      filters={{
        q: (
          <Field name="q" label="Request id or path" type="search" placeholder="req_…" defaultValue={feed.filters.q} />
        ),
        status: <SelectField name="status" label="Status" options={STATUSES} defaultValue={feed.filters.status} />,
      }}
      columns={COLUMNS}
      empty={<Empty title="No requests yet">Call the API with one of your keys, and the request appears here.</Empty>}
    />
  );
}
