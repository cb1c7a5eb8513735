"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Empty } from "@/components/ui/card";
import { createdColumn } from "@/components/ui/columns";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import { StatusFilter } from "@/components/ui/select-filter";
import type { Column } from "@/components/ui/table";
import type { Feed } from "@/lib/feed";
import type { Language } from "@/lib/language/language";
import { type Delivery, deliveryStatus } from "@/lib/schemas/webhook";
import { DeliveryStatus } from "./delivery-status";

export const deliveryColumns = (t: Language): Column<Delivery>[] => [
  { title: "Event", cell: ({ event_type }) => event_type },
  { title: "Status", cell: (delivery) => <DeliveryStatus delivery={delivery} /> },
  { title: "Endpoint", grow: true, from: "sm", cell: ({ url }) => url },
  {
    title: "Answer",
    from: "lg",
    right: true,
    cell: ({ tries }) => (tries.length === 0 ? "" : (tries.at(-1)?.response_status ?? "None")),
  },
  { title: "Tries", from: "lg", right: true, cell: ({ tries }) => tries.length },
  createdColumn(t),
];

export function DeliveryList({ feed }: { feed: Feed<Delivery> }): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  return (
    <LiveList
      feed={feed}
      href={({ id }) => path(`/deliveries/${id}`)}
      filters={{ status: <StatusFilter statuses={deliveryStatus.options} value={feed.filters.status} /> }}
      columns={deliveryColumns(t)}
      empty={
        <Empty title="Nothing has been sent yet">
          With an endpoint added under Webhooks, pay a payment, and its event appears here.
        </Empty>
      }
    />
  );
}
