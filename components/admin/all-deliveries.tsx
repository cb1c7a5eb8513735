"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { Empty } from "@/components/ui/card";
import { Field, SelectField } from "@/components/ui/field";
import { LiveList } from "@/components/ui/live-list";
import { StatusFilter } from "@/components/ui/select-filter";
import { deliveryColumns } from "@/components/webhooks/delivery-list";
import type { AdminDelivery } from "@/lib/admin";
import type { Feed } from "@/lib/feed";
import { MODES } from "@/lib/mode";
import { eventType } from "@/lib/schemas/event";
import { deliveryStatus } from "@/lib/schemas/webhook";

const anyOf = (values: readonly string[]): [string, string][] => [
  ["", "Any"],
  ...values.map((value): [string, string] => [value, value]),
];

export function AllDeliveries({ feed }: { feed: Feed<AdminDelivery> }): ReactNode {
  const t = useLanguage();
  const { q, status, mode, type } = feed.filters;
  return (
    <LiveList
      feed={feed}
      href={({ id }) => `/admin/deliveries/${id}`}
      filters={{
        q: (
          <Field
            name="q"
            label="Search"
            placeholder="Merchant, owner, host, or any id"
            type="search"
            defaultValue={q}
          />
        ),
        status: <StatusFilter statuses={deliveryStatus.options} value={status} />,
        mode: <SelectField name="mode" label="Mode" defaultValue={mode} options={anyOf(MODES)} />,
        type: <SelectField name="type" label="Event" defaultValue={type} options={anyOf(eventType.options)} />,
      }}
      columns={[
        {
          title: "Merchant and event",
          cell: ({ merchant_name, is_test, event_type }) => (
            <>
              <span className="block max-w-48 truncate">{merchant_name}</span>
              <span className="font-normal text-muted">{event_type}</span> {is_test && <Badge tone="warn">Test</Badge>}
            </>
          ),
        },
        ...deliveryColumns(t).slice(1),
      ]}
      empty={
        <Empty title="Nothing has been sent yet">
          Deliveries appear once a merchant with a webhook endpoint takes a payment.
        </Empty>
      }
    />
  );
}
