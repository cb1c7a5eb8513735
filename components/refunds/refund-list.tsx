"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Empty } from "@/components/ui/card";
import { amountColumn, createdColumn, idColumn, statusColumn } from "@/components/ui/columns";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import { StatusFilter } from "@/components/ui/status-filter";
import type { Feed } from "@/lib/feed";
import { type Refund, refundStatus } from "@/lib/schemas/refund";

export function RefundList({ feed }: { feed: Feed<Refund> }): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  return (
    <LiveList
      feed={feed}
      href={({ payment_id }) => path(`/payments/${payment_id}`)}
      filters={{ status: <StatusFilter statuses={refundStatus.options} value={feed.filters.status} /> }}
      columns={[
        amountColumn(t),
        statusColumn(t),
        { title: "Reason", grow: true, cell: ({ reason }) => reason },
        idColumn(t),
        createdColumn(t),
      ]}
      empty={<Empty title="No refunds yet">To give money back, open a paid payment under Transactions.</Empty>}
    />
  );
}
