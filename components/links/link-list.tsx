"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Empty } from "@/components/ui/card";
import { createdColumn } from "@/components/ui/columns";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import type { Feed } from "@/lib/feed";
import type { PaymentLink } from "@/lib/schemas/link";
import { LinkStatus, priceOf } from "./link-status";

export function LinkList({ feed, now }: { feed: Feed<PaymentLink>; now: Date }): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  return (
    <LiveList
      feed={feed}
      href={({ id }) => path(`/links/${id}`)}
      filters={{}}
      columns={[
        { title: "Name", grow: true, cell: ({ name }) => name },
        { title: "Status", cell: (link) => <LinkStatus link={link} now={now} /> },
        { title: "Price", right: true, from: "sm", cell: priceOf },
        { title: "Sold", right: true, cell: ({ sold, stock }) => (stock === null ? sold : `${sold} / ${stock}`) },
        { ...createdColumn(t), from: "lg" },
      ]}
      empty={
        <Empty title="No links yet">
          Press “Create link”, name a product and its price, and send the link to your customers.
        </Empty>
      }
    />
  );
}
