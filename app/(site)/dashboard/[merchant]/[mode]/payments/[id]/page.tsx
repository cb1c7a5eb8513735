import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { AccountLinks } from "@/components/billing/account-links";
import { ShareCard } from "@/components/links/share-card";
import { FulfillmentCard } from "@/components/orders/fulfillment-card";
import { Attempts } from "@/components/payments/attempts";
import { CustomerCard } from "@/components/payments/customer-card";
import { PaymentEvents } from "@/components/payments/payment-events";
import { PaymentFacts, TechnicalFacts } from "@/components/payments/payment-facts";
import { PaymentMoney } from "@/components/payments/payment-money";
import { PaymentReview, type ReviewActions } from "@/components/payments/payment-review";
import { Timeline } from "@/components/payments/timeline";
import { PaymentRefunds } from "@/components/refunds/payment-refunds";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Badge, StatusBadge } from "@/components/ui/badge";
import { Disclosure } from "@/components/ui/disclosure";
import { PageHeader } from "@/components/ui/page-header";
import { showDescription } from "@/lib/order-names";
import { dashboardPath } from "@/lib/paths";
import { isRecorded } from "@/lib/recorded-methods";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";
import { listInvoicesOf } from "@/server/reports/dues/invoices";
import { readStory } from "@/server/reports/story/read";
import { findShopOrder } from "@/server/selling/orders/queries";
import { markOrdersAction } from "../../orders/actions";
import { cancelRefundAction, completeRefundAction, recordRefundAction, refundAction } from "../../refunds/actions";
import { decideHoldAction, reverseAction } from "../../sandbox/actions";
import {
  acceptAction,
  cancelPaymentAction,
  markReviewedAction,
  recheckAction,
  resolveAction,
  undoPaymentAction,
} from "../actions";

export const generateMetadata = pageTitle((t) => t("Payment"));

export default async function PaymentPage({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const { id } = await params;
  const story = await readOr404(member, id, (tenant) => readStory(tenant, id));
  const { payment, entries, review, log, events, deliveries, refunds, refundable, simulator } = story;
  const order = payment.fulfillment_status && (await member.read((tenant) => findShopOrder(tenant, id)));
  const invoices = await member.read((tenant) => listInvoicesOf(tenant, payment));
  const providers = providerLabels(t);
  const hasProvider = !isRecorded(payment.provider);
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
        title={t.money(payment.total_amount)}
        badge={story.isUndone ? <Badge tone="quiet">{t("Undone")}</Badge> : <StatusBadge status={payment.status} />}
        lead={[payment.customer?.name, showDescription(t, payment.description)].filter(Boolean).join(" · ")}
        back={{ label: t("Payments"), href: dashboardPath(member.tenant, "/payments") }}
      >
        {member.may("refund") && story.undoable > 0 && (
          <ConfirmButton
            action={undoPaymentAction}
            values={{ id }}
            label={t("Undo")}
            question={t("Was {amount} recorded by mistake?", { amount: t.money(story.undoable) })}
            confirm={t("Yes, undo it")}
          >
            {t(
              "Another entry takes it out of the ledger, and what it paid is due again. If you did get the money and are giving it back, refund it instead.",
            )}
          </ConfirmButton>
        )}
        {member.may("manage_payments") && hasProvider && (
          <ActionButton action={recheckAction} values={{ id }} label={t("Re-check")} />
        )}
        {member.may("manage_payments") && isOpen && (
          <ConfirmButton
            action={cancelPaymentAction}
            values={{ id }}
            label={t("Cancel payment")}
            question={t("Cancel this payment?")}
          >
            {t("Its checkout closes. If the shopper is already at the provider and pays, the money is still recorded.")}
          </ConfirmButton>
        )}
        {member.may("manage_payments") && simulator.holds && (
          <>
            <ActionButton
              action={decideHoldAction}
              values={{ id, decision: "release" }}
              label={t("Simulate its release")}
            />
            <ActionButton
              action={decideHoldAction}
              values={{ id, decision: "reject" }}
              label={t("Simulate its rejection")}
            />
          </>
        )}
        {member.may("manage_payments") && simulator.canReverse && (
          <ConfirmButton
            action={reverseAction}
            values={{ id }}
            label={t("Simulate a reversal")}
            question={t("Have the simulator take this money back?")}
          >
            {t("It gives the money back to the shopper unasked, as a real provider can.")}
          </ConfirmButton>
        )}
      </PageHeader>
      <PaymentReview items={review} payment={payment} refundable={refundable} providers={providers} actions={actions} />
      {order && <FulfillmentCard order={order} action={markOrdersAction} />}
      {isOpen && (
        <ShareCard
          url={payment.checkout_url}
          text={[member.merchantName, payment.description, t.money(payment.total_amount)].filter(Boolean).join(" · ")}
        />
      )}
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="flex min-w-0 flex-col gap-4">
          {!order && <CustomerCard payment={payment} />}
          <Timeline moments={story.timeline} providers={providers} isPickup={order?.is_pickup ?? false} />
          <PaymentRefunds
            paymentId={id}
            isOnAccount={payment.on_account}
            refunds={refunds}
            refundable={refundable}
            action={actions.refund?.create}
          />
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <AccountLinks payment={payment} invoices={invoices} basePath={dashboardPath(member.tenant)} />
          <PaymentFacts payment={payment} cashier={story.cashier} providers={providers} />
          <PaymentMoney payment={payment} entries={entries} />
        </div>
      </div>
      <Disclosure label={t("Technical details")}>
        <div className="flex flex-col gap-4">
          <TechnicalFacts payment={payment} />
          {hasProvider && <Attempts attempts={payment.attempts} log={log} providers={providers} />}
          <PaymentEvents events={events} deliveries={deliveries} basePath={dashboardPath(member.tenant)} />
        </div>
      </Disclosure>
    </>
  );
}
