import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { CustomerFacts } from "@/components/billing/customer-facts";
import { CustomerInvoices } from "@/components/billing/customer-invoices";
import { MessagesCard } from "@/components/billing/messages-card";
import { portalMessage } from "@/components/billing/portal-message";
import { RecordedNotice } from "@/components/billing/recorded-notice";
import { SILENCES } from "@/components/billing/silence-wording";
import { ShareCard } from "@/components/links/share-card";
import { SubscriptionsCard } from "@/components/subscriptions/subscriptions-card";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Figures } from "@/components/ui/figures";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { describeCustomer } from "@/lib/dues";
import { LANGUAGES } from "@/lib/language/languages";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { listLog } from "@/server/notices/messages/queries";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { readRecorded } from "@/server/reports/dashboard/recorded";
import { readLastDays } from "@/server/reports/dues/last-days";
import { readSilences } from "@/server/reports/dues/silences";
import { readBillingSettings } from "@/server/selling/billing/settings";
import { getCustomer } from "@/server/selling/customers/queries";
import { listInvoices } from "@/server/selling/invoices/queries";
import { subscriptionsOf, summarisePlans } from "@/server/selling/subscriptions/subscribers";
import * as planActions from "../../plans/actions";
import { archiveCustomerAction, replacePortalAction } from "../actions";

const INVOICES_SHOWN = 12;
const MESSAGES_SHOWN = 10;

const SUBSCRIPTION_ACTIONS = {
  start: planActions.startSubscriptionAction,
  change: planActions.changeSubscriptionAction,
  pause: planActions.pauseSubscriptionAction,
  resume: planActions.resumeSubscriptionAction,
  cancel: planActions.cancelSubscriptionAction,
};

export const generateMetadata = pageTitle((t) => t("Customer"));

export default async function CustomerPage({
  params,
  searchParams,
}: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const { id } = await params;
  const { customer, invoices, messages, settings, subscriptions, lastDays, plans } = await readOr404(
    member,
    id,
    async (tenant) => ({
      customer: await getCustomer(tenant, id),
      invoices: await listInvoices(tenant, { customer_id: id, limit: INVOICES_SHOWN }),
      messages: await listLog(tenant, { customerId: id, limit: MESSAGES_SHOWN }),
      settings: await readBillingSettings(tenant),
      subscriptions: await subscriptionsOf(tenant, id),
      lastDays: await readLastDays(tenant, id),
      plans: await summarisePlans(tenant),
    }),
  );
  const silence = (await readSilences(member.tenant, [customer])).get(customer.id);
  const isSubscribed = subscriptions.some(({ canceled_at }) => !canceled_at);
  const basePath = dashboardPath(member.tenant);
  const path = `${basePath}/customers/${id}`;
  const canManage = member.may("manage_billing");
  return (
    <>
      <PageHeader
        title={customer.name}
        badge={customer.archived && <Badge tone="quiet">{t("Archived")}</Badge>}
        lead={describeCustomer(t, customer)}
        back={{ label: t("Customers"), href: `${basePath}/customers` }}
      >
        <ButtonLink href={`${path}/statement`}>{t("Statement")}</ButtonLink>
        {canManage && (
          <>
            <ButtonLink href={`${basePath}/invoices/new?customer=${id}`}>{t("New invoice")}</ButtonLink>
            <ButtonLink look="primary" href={`${path}/record`}>
              {customer.amount_due > 0 ? t("Record payment") : t("Record an advance")}
            </ButtonLink>
          </>
        )}
      </PageHeader>
      <RecordedNotice payment={await readRecorded(member, await searchParams)} basePath={basePath} />
      {silence && <Notice tone="warn">{t(SILENCES[silence])}</Notice>}
      <Card flush>
        <Figures
          figures={[
            [t("Due"), t.money(customer.amount_due)],
            [t("Credit"), t.money(customer.credit)],
          ]}
        >
          {customer.credit > 0 && t("Credit pays their next invoice by itself.")}
        </Figures>
      </Card>
      <CustomerInvoices customerId={id} invoices={invoices} basePath={basePath} />
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="flex min-w-0 flex-col gap-4">
          <SubscriptionsCard
            {...{ customer, subscriptions, lastDays, plans }}
            today={kathmanduDay(member.tenant.now())}
            basePath={basePath}
            actions={canManage ? SUBSCRIPTION_ACTIONS : null}
          />
          <ShareCard
            title={t("Their own page")}
            url={customer.portal_url}
            text={portalMessage(LANGUAGES[customer.locale ?? settings.locale], member.merchantName, customer)}
            phone={customer.phone}
          >
            <div className="flex flex-wrap items-center gap-x-4 gap-y-2 border-t pt-4">
              <p className="flex-1 basis-56 text-muted">
                {t("Whoever has this link sees their invoices and receipts, and can pay.")}
              </p>
              {canManage && (
                <ConfirmButton
                  action={replacePortalAction}
                  values={{ id }}
                  label={t("Replace the link")}
                  question={t("Replace this link?")}
                >
                  {t("The old link stops working at once, also in messages that were already sent.")}
                </ConfirmButton>
              )}
            </div>
          </ShareCard>
          <MessagesCard messages={messages.data} basePath={basePath} />
        </div>
        <CustomerFacts customer={customer}>
          {canManage && <ButtonLink href={`${path}/edit`}>{t("Edit customer")}</ButtonLink>}
          {canManage && customer.archived && (
            <ActionButton action={archiveCustomerAction} values={{ id, archived: "false" }} label={t("Bring back")} />
          )}
          {canManage && !customer.archived && isSubscribed && (
            <p className="w-full text-xs text-muted">
              {t("They can be archived once their subscriptions have ended.")}
            </p>
          )}
          {canManage && !customer.archived && !isSubscribed && (
            <ConfirmButton
              action={archiveCustomerAction}
              values={{ id, archived: "true" }}
              label={t("Archive")}
              question={t("Archive this customer?")}
            >
              {t(
                "For one who has left. Their group's invoices then skip them. What they owe is still due, and you can bring them back.",
              )}
            </ConfirmButton>
          )}
        </CustomerFacts>
      </div>
    </>
  );
}
