"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge, StatusBadge } from "@/components/ui/badge";
import { Empty } from "@/components/ui/card";
import { createdColumn, idColumn } from "@/components/ui/columns";
import { Field, SelectField } from "@/components/ui/field";
import { LiveList } from "@/components/ui/live-list";
import { periodFields } from "@/components/ui/period-fields";
import { usePlace } from "@/components/ui/place";
import { StatusFilter } from "@/components/ui/status-filter";
import { formatDay, kathmanduDay } from "@/lib/dates";
import type { Feed } from "@/lib/feed";
import { formatRupees } from "@/lib/money";
import { REVIEW_WORDING } from "@/lib/review-wording";
import { type Payment, paymentStatus } from "@/lib/schemas/payment";
import { ExportNote } from "./export-note";

function Status({ payment }: { payment: Payment }): ReactNode {
  return (
    <span className="flex flex-col items-start gap-1">
      <StatusBadge status={payment.status} />
      {payment.review_reason && payment.review_reason !== "held_by_provider" ? (
        <Badge tone="warn">{REVIEW_WORDING[payment.review_reason].label}</Badge>
      ) : (
        payment.paid_late && <Badge tone="quiet">Late</Badge>
      )}
    </span>
  );
}

export function PaymentList({
  feed,
  providers,
  today,
}: {
  feed: Feed<Payment>;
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
        q: <Field name="q" label="Search" type="search" placeholder="Id, order, phone, email, name" defaultValue={q} />,
        status: <StatusFilter statuses={paymentStatus.options} value={status} />,
        provider: (
          <SelectField
            name="provider"
            label="Provider"
            defaultValue={provider}
            options={[["", "Any"], ...Object.entries(providers)]}
          />
        ),
        ...periodFields(t, feed.filters, { today }),
      }}
      columns={[
        { title: "Amount", right: true, cell: (payment) => formatRupees(payment.total_amount) },
        { title: "Status", cell: (payment) => <Status payment={payment} /> },
        {
          title: "For",
          grow: true,
          cell: (payment) => (
            <>
              {[payment.customer?.name, payment.description || payment.reference].filter(Boolean).join(" · ")}
              <span className="block text-xs text-muted sm:hidden">{formatDay(kathmanduDay(payment.created_at))}</span>
            </>
          ),
        },
        { title: "Provider", from: "lg", cell: (payment) => payment.provider && providers[payment.provider] },
        idColumn(t),
        createdColumn(t),
      ]}
      empty={
        <Empty title="No payments yet">
          {feed.filters.payment_link_id
            ? "Share the link, and its payments appear here."
            : "Press “Create payment” and open its checkout, or create one from your server with an API key."}
        </Empty>
      }
    />
  );
}
