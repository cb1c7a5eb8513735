import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FulfillmentCard } from "@/components/orders/fulfillment-card";
import { Attempts } from "@/components/payments/attempts";
import { PaymentEvents } from "@/components/payments/payment-events";
import { PaymentFacts } from "@/components/payments/payment-facts";
import { PaymentMoney } from "@/components/payments/payment-money";
import { PaymentReview, type ReviewActions } from "@/components/payments/payment-review";
import { PaymentRefunds } from "@/components/refunds/payment-refunds";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { StatusBadge } from "@/components/ui/badge";
import { PageHeader } from "@/components/ui/page-header";
import { formatRupees } from "@/lib/money";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { PROVIDER_LABELS } from "@/server/providers/registry";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { readStory } from "@/server/reports/story/read";
import { findShopOrder } from "@/server/selling/orders/queries";
import { markOrdersAction } from "../../orders/actions";
import { cancelRefundAction, completeRefundAction, recordRefundAction, refundAction } from "../../refunds/actions";
import { decideHoldAction, reverseAction } from "../../sandbox/actions";
import { acceptAction, cancelPaymentAction, markReviewedAction, recheckAction, resolveAction } from "../actions";

export const metadata: Metadata = { title: "Payment" };

export default async function PaymentPage({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const { id } = await params;
  const story = await readOr404(member, id, (tenant) => readStory(tenant, id));
  const { payment, entries, review, log, events, deliveries, refunds, refundable, simulator } = story;
  const order = payment.fulfillment_status && (await member.read((tenant) => findShopOrder(tenant, id)));
  const actions: ReviewActions = {
    ...(member.may("manage_payments") && {
      decide: { accept: acceptAction, resolve: resolveAction, markReviewed: markReviewedAction },
    }),
    ...(member.may("refund") && {
      refund: {
        create: refundAction,
        record: recordRefundAction,
        complete: completeRefundAction,
        cancel: cancelRefundAction,
      },
    }),
  };
  const isOpen = payment.status === "pending" || payment.status === "failed";
  return (
    <>
      <AutoRefresh seconds={3} />
      <PageHeader
        title={formatRupees(payment.total_amount)}
        badge={<StatusBadge status={payment.status} />}
        lead={payment.description}
        back={{ label: "Transactions", href: dashboardPath(member.tenant, "/payments") }}
      >
        {member.may("manage_payments") && <ActionButton action={recheckAction} values={{ id }} label="Re-check" />}
        {member.may("manage_payments") && isOpen && (
          <ConfirmButton
            action={cancelPaymentAction}
            values={{ id }}
            label="Cancel payment"
            question="Cancel this payment?"
          >
            Its checkout closes. If the shopper is already at the provider and pays, the money is still recorded.
          </ConfirmButton>
        )}
        {member.may("manage_payments") && simulator.holds && (
          <>
            <ActionButton action={decideHoldAction} values={{ id, decision: "release" }} label="Simulate its release" />
            <ActionButton
              action={decideHoldAction}
              values={{ id, decision: "reject" }}
              label="Simulate its rejection"
            />
          </>
        )}
        {member.may("manage_payments") && simulator.canReverse && (
          <ConfirmButton
            action={reverseAction}
            values={{ id }}
            label="Simulate a reversal"
            question="Have the simulator take this money back?"
          >
            It gives the money back to the shopper unasked, as a real provider can.
          </ConfirmButton>
        )}
      </PageHeader>
      <PaymentMoney payment={payment} entries={entries} providers={PROVIDER_LABELS} />
      <PaymentReview
        items={review}
        payment={payment}
        refundable={refundable}
        providers={PROVIDER_LABELS}
        actions={actions}
      />
      {order && <FulfillmentCard order={order} action={markOrdersAction} />}
      <PaymentFacts payment={payment} providers={PROVIDER_LABELS} />
      <PaymentRefunds paymentId={id} refunds={refunds} refundable={refundable} action={actions.refund?.create} />
      <Attempts attempts={payment.attempts} log={log} providers={PROVIDER_LABELS} />
      <PaymentEvents events={events} deliveries={deliveries} basePath={dashboardPath(member.tenant)} />
    </>
  );
}
