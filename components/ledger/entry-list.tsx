"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ExportNote } from "@/components/payments/export-note";
import { Empty } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { LiveList } from "@/components/ui/live-list";
import { periodFields } from "@/components/ui/period-fields";
import { usePlace } from "@/components/ui/place";
import { formatBoth } from "@/lib/calendar";
import { formatDateTime } from "@/lib/dates";
import type { Feed } from "@/lib/feed";
import { nameOrder } from "@/lib/order-names";
import type { OrderEntry } from "@/lib/schemas/ledger";
import { ENTRY_LABELS, EntryAmount, EntryDescription } from "./entry-cells";

interface Props {
  feed: Feed<OrderEntry>;
  providers: Record<string, string>;
  today: string;
}

export function EntryList({ feed, providers, today }: Props): ReactNode {
  const { path } = usePlace();
  const choice = (name: string, label: string, options: Record<string, string>): ReactNode => (
    <SelectField
      name={name}
      label={label}
      defaultValue={feed.filters[name]}
      options={[["", "Any"], ...Object.entries(options)]}
    />
  );
  return (
    <LiveList
      feed={feed}
      href={({ payment_id }) => path(`/payments/${payment_id}`)}
      note={<ExportNote feed={feed} today={today} href={path("/ledger/export")} />}
      filters={{
        type: choice("type", "Type", ENTRY_LABELS),
        provider: choice("provider", "Provider", providers),
        ...periodFields(useLanguage(), feed.filters, { today }),
      }}
      columns={[
        { title: "Amount", right: true, cell: EntryAmount },
        {
          title: "Movement",
          grow: true,
          cell: (entry) => (
            <>
              <EntryDescription entry={entry} providers={providers} />
              <span className="block truncate text-xs text-muted">{entry.order && nameOrder(entry.order)}</span>
              <span className="block text-xs text-muted sm:hidden">{formatDateTime(entry.created_at)}</span>
            </>
          ),
        },
        {
          title: "Provider's code",
          from: "lg",
          cell: ({ provider_reference }) => <span className="font-mono text-xs">{provider_reference}</span>,
        },
        { title: "Recorded", from: "sm", cell: ({ created_at }) => formatBoth(new Date(created_at)) },
      ]}
      empty={
        <Empty title="No money has moved yet">
          Each payment received, refund and fee appears here, on its own day.
        </Empty>
      }
    />
  );
}
