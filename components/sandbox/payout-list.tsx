"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Empty } from "@/components/ui/card";
import { amountColumn, createdColumn, idColumn, statusColumn } from "@/components/ui/columns";
import { LiveList } from "@/components/ui/live-list";
import type { Feed } from "@/lib/feed";
import type { Payout } from "@/lib/schemas/payout";

export function PayoutList({ feed }: { feed: Feed<Payout> }): ReactNode {
  const t = useLanguage();
  return (
    <LiveList
      feed={feed}
      filters={{}}
      columns={[
        amountColumn(t),
        statusColumn(t),
        {
          title: "Account",
          grow: true,
          cell: (payout) => `${payout.account_title} · ${payout.bank_code} ${payout.account_number}`,
        },
        idColumn(t),
        createdColumn(t),
      ]}
      empty={<Empty title="No payouts yet">Make one below, or with POST /payouts and a test key.</Empty>}
    />
  );
}
