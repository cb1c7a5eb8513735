import { ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import type { AttentionItem } from "@/lib/overview";

export function AttentionList({ items, basePath }: { items: AttentionItem[]; basePath: string }): ReactNode {
  return (
    <Card title="Needs attention" aside={items.length > 0 && <Badge tone="warn">{items.length}</Badge>} flush>
      {items.length === 0 && (
        <Empty title="Nothing needs you">
          Money to give back, held or late payments and broken connections appear here.
        </Empty>
      )}
      {[...new Map(items.map((item) => [item.page + item.text, item]))].map(([key, { kind, text, about, page }]) => (
        <Link
          key={key}
          href={basePath + page}
          prefetch={false}
          className="flex min-h-11 items-center gap-3 border-b px-4 py-2 -outline-offset-2 last:border-0 hover:bg-page"
        >
          <span className="w-24 shrink-0">
            <Badge tone="warn">{kind}</Badge>
          </span>
          <span className="flex-1 tabular-nums wrap-anywhere">
            {text}
            {about && <span className="line-clamp-1 text-xs text-muted">{about}</span>}
          </span>
          <ChevronRight size={16} aria-hidden className="shrink-0 text-muted" />
        </Link>
      ))}
    </Card>
  );
}
