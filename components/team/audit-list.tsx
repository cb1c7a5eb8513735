"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Empty } from "@/components/ui/card";
import { LiveList } from "@/components/ui/live-list";
import type { AuditEntry } from "@/lib/audit";
import { formatDateTime } from "@/lib/dates";
import type { Feed } from "@/lib/feed";
import { humanize } from "@/lib/text";

function Entry({ action, subject, actor, actor_kind, created_at }: AuditEntry): ReactNode {
  return (
    <div className="flex flex-wrap justify-between gap-x-6 py-1 whitespace-normal wrap-anywhere">
      <p>
        <strong className="font-medium">{humanize(action.replace(".", " "))}</strong> · {subject}
      </p>
      <p className="text-muted">
        {actor_kind === "admin" && <Badge tone="warn">Gateway admin</Badge>} {actor} · {formatDateTime(created_at)}
      </p>
    </div>
  );
}

export function AuditList({ feed }: { feed: Feed<AuditEntry> }): ReactNode {
  return (
    <LiveList
      feed={feed}
      filters={{}}
      columns={[{ title: "What, who and when", grow: true, cell: Entry }]}
      empty={<Empty title="Nothing has been changed yet">Each change appears here, with who made it.</Empty>}
    />
  );
}
