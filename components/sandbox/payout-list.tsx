"use client";

import type { ReactNode } from "react";
import { Empty } from "@/components/ui/card";
import { AMOUNT_COLUMN, CREATED_COLUMN, ID_COLUMN, STATUS_COLUMN } from "@/components/ui/columns";
import { LiveList } from "@/components/ui/live-list";
import type { Feed } from "@/lib/feed";
import type { Payout } from "@/lib/schemas/payout";

export function PayoutList({ feed }: { feed: Feed<Payout> }): ReactNode {
  return (
    <LiveList
      feed={feed}
      filters={{}}
      columns={[
        AMOUNT_COLUMN,
        STATUS_COLUMN,
        {
          title: "Account",
          grow: true,
          cell: (payout) => `${payout.account_title} · ${payout.bank_code} ${payout.account_number}`,
        },
        ID_COLUMN,
        CREATED_COLUMN,
      ]}
      empty={<Empty title="No payouts yet">Make one below, or with POST /payouts and a test key.</Empty>}
    />
  );
}
