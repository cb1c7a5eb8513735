"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { Empty } from "@/components/ui/card";
import { LiveList } from "@/components/ui/live-list";
import { type AuditEntry, nameAction } from "@/lib/audit";
import type { Feed } from "@/lib/feed";

function Entry({ entry: { action, subject, actor, actor_kind, created_at } }: { entry: AuditEntry }): ReactNode {
  const t = useLanguage();
  return (
    <div className="flex flex-wrap justify-between gap-x-6 py-1 whitespace-normal wrap-anywhere">
      <p>
        <strong className="font-medium">{nameAction(t, action)}</strong> · {subject}
      </p>
      <p className="text-muted">
        {actor_kind === "admin" && <Badge tone="warn">{t("Gateway admin")}</Badge>} {actor} · {t.dateTime(created_at)}
      </p>
    </div>
  );
}

export function AuditList({ feed }: { feed: Feed<AuditEntry> }): ReactNode {
  const t = useLanguage();
  return (
    <LiveList
      feed={feed}
      filters={{}}
      columns={[{ title: t("What, who and when"), grow: true, cell: (entry) => <Entry entry={entry} /> }]}
      empty={
        <Empty title={t("Nothing has been changed yet")}>{t("Each change appears here, with who made it.")}</Empty>
      }
    />
  );
}
