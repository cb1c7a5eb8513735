"use client";

import type { ReactNode } from "react";
import { Badge, StatusBadge } from "@/components/ui/badge";
import { Empty } from "@/components/ui/card";
import { CREATED_COLUMN, ID_COLUMN } from "@/components/ui/columns";
import { Field, SelectField } from "@/components/ui/field";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import { StatusFilter } from "@/components/ui/status-filter";
import type { Feed } from "@/lib/feed";
import { formatRupees } from "@/lib/money";
import { type Payment, paymentStatus } from "@/lib/schemas/payment";

function Status({ payment }: { payment: Payment }): ReactNode {
  return (
    <span className="flex flex-col items-start gap-1 sm:flex-row">
      <StatusBadge status={payment.status} />
      {payment.attempts.some(({ status }) => status === "duplicate") && <Badge tone="warn">Paid twice</Badge>}
      {payment.attempts.some(({ needs_review }) => needs_review) && <Badge tone="warn">Please check</Badge>}
      {payment.paid_late && <Badge tone="quiet">Late</Badge>}
    </span>
  );
}

export function PaymentList({
  feed,
  providers,
}: {
  feed: Feed<Payment>;
  providers: Record<string, string>;
}): ReactNode {
  const { path } = usePlace();
  const { status, provider, reference, created_from, created_to } = feed.filters;
  return (
    <LiveList
      feed={feed}
      href={(payment) => path(`/payments/${payment.id}`)}
      filters={{
        status: <StatusFilter statuses={paymentStatus.options} value={status} />,
        provider: (
          <SelectField
            name="provider"
            label="Provider"
            defaultValue={provider}
            options={[["", "Any"], ...Object.entries(providers)]}
          />
        ),
        created_from: <Field name="created_from" label="From" type="date" defaultValue={created_from} />,
        created_to: <Field name="created_to" label="To" type="date" defaultValue={created_to} />,
        reference: <Field name="reference" label="Order reference" defaultValue={reference} />,
      }}
      columns={[
        { title: "Amount", right: true, cell: (payment) => formatRupees(payment.total_amount) },
        { title: "Status", cell: (payment) => <Status payment={payment} /> },
        {
          title: "Description",
          grow: true,
          cell: (payment) => payment.description || payment.reference || payment.customer?.name,
        },
        { title: "Provider", from: "lg", cell: (payment) => payment.provider && providers[payment.provider] },
        ID_COLUMN,
        CREATED_COLUMN,
      ]}
      empty={
        <Empty title="No payments yet">
          Press “Create payment” and open its checkout, or create one from your server with an API key.
        </Empty>
      }
    />
  );
}
