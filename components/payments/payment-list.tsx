"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge, StatusBadge } from "@/components/ui/badge";
import { Empty } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Figures } from "@/components/ui/figures";
import { LiveList } from "@/components/ui/live-list";
import { periodFields } from "@/components/ui/period-fields";
import { usePlace } from "@/components/ui/place";
import { SelectFilter, StatusFilter } from "@/components/ui/select-filter";
import type { Feed } from "@/lib/feed";
import type { WithOrder } from "@/lib/order-names";
import { REVIEW_WORDING } from "@/lib/review-wording";
import { type Payment, paymentStatus } from "@/lib/schemas/payment";
import type { PaymentTotals } from "@/lib/totals";
import { ExportNote } from "./export-note";
import { orderColumns } from "./order-columns";

function Status({ payment }: { payment: Payment }): ReactNode {
  const t = useLanguage();
  return (
    <span className="flex gap-1 max-sm:flex-col max-sm:items-end">
      <StatusBadge status={payment.status} />
      {payment.review_reason && payment.review_reason !== "held_by_provider" ? (
        <Badge tone="warn">{t(REVIEW_WORDING[payment.review_reason].label)}</Badge>
      ) : (
        payment.paid_late && <Badge tone="quiet">{t("Late")}</Badge>
      )}
    </span>
  );
}

function Totals({ totals }: { totals: PaymentTotals }): ReactNode {
  const t = useLanguage();
  if ("moreThan" in totals) {
    return (
      <Figures figures={[]}>
        {t(
          "More than {count, number} payments match, too many to add up here. Narrow the filters, or see the ledger for any period's totals.",
          { count: totals.moreThan },
        )}
      </Figures>
    );
  }
  const { count, paid, unpaid, refunded } = totals;
  return (
    <Figures
      figures={[
        [t("Payments"), t.count(count)],
        [t("Paid"), t.money(paid)],
        [t("Of which refunded"), t.money(refunded)],
        [t("Not paid"), t.money(unpaid)],
      ]}
    >
      {t("The amounts asked for, on every page of this list.")}
    </Figures>
  );
}

export function PaymentList({
  feed,
  providers,
  today,
}: {
  feed: Feed<WithOrder<Payment>, PaymentTotals>;
  providers: Record<string, string>;
  today: string;
}): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  const { q, status, provider } = feed.filters;
  return (
    <LiveList
      feed={feed}
      href={(payment) => path(`/payments/${payment.id}`)}
      note={<ExportNote feed={feed} today={today} href={path("/payments/export")} />}
      filters={{
        q: (
          <Field
            name="q"
            label={t("Search")}
            type="search"
            placeholder={t("Name, phone, item or amount")}
            defaultValue={q}
          />
        ),
        status: <StatusFilter statuses={paymentStatus.options} value={status} />,
        provider: (
          <SelectFilter name="provider" label={t("Provider")} options={Object.entries(providers)} value={provider} />
        ),
        ...periodFields(t, feed.filters, { today }),
      }}
      summary={(totals) => <Totals totals={totals} />}
      columns={[
        { title: t("Amount"), place: "amount", right: true, cell: (payment) => t.money(payment.total_amount) },
        { title: t("Status"), place: "status", cell: (payment) => <Status payment={payment} /> },
        ...orderColumns<WithOrder<Payment>>(t, { orderOf: ({ order }) => order, providers, today }),
      ]}
      empty={
        <Empty title={t("No payments yet")}>
          {feed.filters.payment_link_id
            ? t("Share the link, and its payments appear here.")
            : t("Press “Create payment” and open its checkout, or create one from your server with an API key.")}
        </Empty>
      }
    />
  );
}
