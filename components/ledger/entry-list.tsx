"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ExportNote } from "@/components/payments/export-note";
import { orderColumns } from "@/components/payments/order-columns";
import { Badge } from "@/components/ui/badge";
import { Empty } from "@/components/ui/card";
import { LiveList } from "@/components/ui/live-list";
import { periodFields } from "@/components/ui/period-fields";
import { usePlace } from "@/components/ui/place";
import { SelectFilter } from "@/components/ui/select-filter";
import type { Feed } from "@/lib/feed";
import type { Phrase } from "@/lib/language/language";
import type { EntryType, OrderEntry } from "@/lib/schemas/ledger";
import { formatSignedRupees } from "@/lib/signed-rupees";
import type { EntryTotals } from "@/lib/totals";
import { EntrySums } from "./entry-sums";

const TYPES: Record<EntryType, Phrase> = { charge: "Received", refund: "Refunded", fee: "Fee" };

function Movement({ entry: { type, refund_id, by_hand } }: { entry: OrderEntry }): ReactNode {
  const t = useLanguage();
  return (
    <span className="flex gap-1 max-sm:flex-col max-sm:items-end">
      <Badge tone={type === "charge" ? "good" : "quiet"}>
        {t(type === "refund" && !refund_id ? "Taken back" : TYPES[type])}
      </Badge>
      {by_hand && <Badge tone="quiet">{t("By hand")}</Badge>}
    </span>
  );
}

function Amount({ entry: { amount, tax_amount } }: { entry: OrderEntry }): ReactNode {
  const t = useLanguage();
  return (
    <>
      {formatSignedRupees(t, amount)}
      {tax_amount !== 0 && (
        <span className="block text-xs font-normal text-muted">
          {t("VAT {amount}", { amount: formatSignedRupees(t, tax_amount) })}
        </span>
      )}
    </>
  );
}

interface Props {
  feed: Feed<OrderEntry, EntryTotals>;
  providers: Record<string, string>;
  today: string;
}

export function EntryList({ feed, providers, today }: Props): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  const filter = (name: string, label: string, options: [string, string][]): ReactNode => (
    <SelectFilter name={name} label={label} options={options} value={feed.filters[name]} />
  );
  return (
    <LiveList
      feed={feed}
      href={({ payment_id }) => path(`/payments/${payment_id}`)}
      note={
        <ExportNote feed={feed} today={today} href={path("/ledger/export")} xlsxHref={path("/ledger/export/xlsx")} />
      }
      filters={{
        type: filter(
          "type",
          t("Movement"),
          Object.entries(TYPES).map(([type, label]) => [type, t(label)]),
        ),
        provider: filter("provider", t("Provider"), Object.entries(providers)),
        vat: filter("vat", t("VAT"), [["with", t("With VAT")]]),
        ...periodFields(t, feed.filters, { today }),
      }}
      summary={(totals) => <EntrySums {...totals} />}
      columns={[
        { title: t("Amount"), place: "amount", right: true, cell: (entry) => <Amount entry={entry} /> },
        { title: t("Movement"), place: "status", cell: (entry) => <Movement entry={entry} /> },
        ...orderColumns<OrderEntry>(t, { orderOf: ({ order }) => order, providers, today }),
        {
          title: t("Provider's code"),
          from: "xl",
          cell: ({ provider_reference }) => (
            <span className="block max-w-32 truncate font-mono text-xs">{provider_reference}</span>
          ),
        },
      ]}
      empty={
        <Empty title={t("No money has moved yet")}>
          {t("Each payment received, refund and fee appears here, on its own day.")}
        </Empty>
      }
    />
  );
}
