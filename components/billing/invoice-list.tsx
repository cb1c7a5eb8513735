"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Empty } from "@/components/ui/card";
import { ExportLink } from "@/components/ui/export-link";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import { SelectFilter } from "@/components/ui/select-filter";
import type { ListedInvoice } from "@/lib/dues";
import type { Feed } from "@/lib/feed";
import { formatMonth } from "@/lib/months";
import { GroupFilter } from "./customer-filters";
import { invoiceColumns } from "./invoice-columns";
import { INVOICE_STATUSES } from "./invoice-status";

interface Props {
  feed: Feed<ListedInvoice>;
  groups: string[];
  months: string[];
}

export function InvoiceList({ feed, groups, months }: Props): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  const { q, status, group, month, customer_id } = feed.filters;
  const { number, description, ...columns } = invoiceColumns(t);

  const statuses = Object.entries(INVOICE_STATUSES).map(([name, [label]]): [string, string] => [name, t(label)]);
  const [first] = feed.list.data;
  return (
    <LiveList
      feed={feed}
      href={({ id }) => path(`/invoices/${id}`)}
      filters={{
        q: (
          <>
            <Field name="q" label={t("Search")} type="search" placeholder={t("Customer or number")} defaultValue={q} />
            {customer_id && <input type="hidden" name="customer_id" value={customer_id} />}
          </>
        ),
        status: <SelectFilter name="status" label={t("Status")} options={statuses} value={status} />,
        month: (
          <SelectFilter
            name="month"
            label={t("Month")}
            options={months.map((one) => [one, formatMonth(one, t.locale)])}
            value={month}
          />
        ),
        ...(groups.length > 0 && { group: <GroupFilter groups={groups} value={group} /> }),
      }}
      note={
        first && (
          <p className="flex flex-wrap items-center justify-end gap-x-2">
            {customer_id && (
              <Link href={path(`/customers/${customer_id}`)} className="link mr-auto">
                {t("Only those of {name}", { name: first.customer.name })}
              </Link>
            )}
            <ExportLink href={path("/invoices/export")} filters={feed.filters} />
          </p>
        )
      }
      columns={[
        number,
        {
          title: t("Customer"),
          place: "who",
          cell: ({ customer }) => <span className="block truncate sm:max-w-36 xl:max-w-44">{customer.name}</span>,
        },
        description,
        columns.month,
        columns.status,
        columns.total,
        columns.due,
      ]}
      empty={
        <Empty title={t("No invoices yet")}>
          {t("Make one for a customer or a whole group. A plan makes them for you, every month.")}
        </Empty>
      }
    />
  );
}
