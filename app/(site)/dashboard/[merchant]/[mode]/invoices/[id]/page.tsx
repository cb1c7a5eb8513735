import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { InvoiceDecisions } from "@/components/billing/invoice-decisions";
import { InvoiceFacts } from "@/components/billing/invoice-facts";
import { InvoiceLines } from "@/components/billing/invoice-lines";
import { InvoicePayments } from "@/components/billing/invoice-payments";
import { InvoiceStatusBadge } from "@/components/billing/invoice-status";
import { MessagesCard } from "@/components/billing/messages-card";
import { portalMessage } from "@/components/billing/portal-message";
import { RecordedNotice } from "@/components/billing/recorded-notice";
import { ShareCard } from "@/components/links/share-card";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { nameCustomer } from "@/lib/dues";
import { LANGUAGES } from "@/lib/language/languages";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { listLog } from "@/server/notices/messages/queries";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";
import { readRecorded } from "@/server/reports/dashboard/recorded";
import { listInvoicePayments } from "@/server/reports/dues/invoices";
import { readBillingSettings } from "@/server/selling/billing/settings";
import { getCustomer } from "@/server/selling/customers/queries";
import { getInvoice } from "@/server/selling/invoices/queries";
import { decideInvoiceAction, issueInvoiceAction, sendInvoiceAction, setTaxNumberAction } from "../actions";

const MESSAGES_SHOWN = 20;

export const generateMetadata = pageTitle((t) => t("Invoice"));

export default async function InvoicePage({
  params,
  searchParams,
}: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const { id } = await params;
  const invoice = await readOr404(member, id, (tenant) => getInvoice(tenant, id));
  const { customer, payments, messages, settings } = await member.read(async (tenant) => ({
    customer: await getCustomer(tenant, invoice.customer_id),
    payments: await listInvoicePayments(tenant, invoice),
    messages: await listLog(tenant, { invoice_id: id, limit: MESSAGES_SHOWN }),
    settings: await readBillingSettings(tenant),
  }));
  const { status, number } = invoice;
  const basePath = dashboardPath(member.tenant);
  const canManage = member.may("manage_billing");
  const message = portalMessage(LANGUAGES[customer.locale ?? settings.locale], member.merchantName, {
    name: customer.name,
    amount_due: invoice.amount_due,
  });
  return (
    <>
      <PageHeader
        title={number ? t("Invoice {number}", { number }) : t("Invoice")}
        badge={<InvoiceStatusBadge invoice={invoice} />}
        lead={nameCustomer(t, customer)}
        back={{ label: t("Invoices"), href: `${basePath}/invoices` }}
      >
        {canManage && status === "draft" && (
          <>
            <ButtonLink href={`${basePath}/invoices/${id}/edit`}>{t("Edit draft")}</ButtonLink>
            <ConfirmButton
              action={issueInvoiceAction}
              values={{ id }}
              look="primary"
              label={t("Issue invoice")}
              question={t("Issue this invoice for {amount}?", { amount: t.money(invoice.total_amount) })}
            >
              {t("An issued invoice cannot be changed, only voided.")}
            </ConfirmButton>
          </>
        )}
        {canManage && status === "open" && (
          <ActionButton action={sendInvoiceAction} values={{ id }} label={t("Send")} />
        )}
        {canManage && (status === "open" || status === "uncollectible") && (
          <ButtonLink
            look={status === "open" ? "primary" : "plain"}
            href={`${basePath}/customers/${customer.id}/record?invoice=${id}`}
          >
            {t("Record payment")}
          </ButtonLink>
        )}
      </PageHeader>
      <RecordedNotice payment={await readRecorded(member, await searchParams)} basePath={basePath} />
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="flex min-w-0 flex-col gap-4">
          <InvoiceLines invoice={invoice} />
          <InvoicePayments payments={payments} providers={providerLabels(t)} basePath={basePath} />
          {(status === "open" || status === "paid") && (
            <ShareCard url={invoice.url} text={message} phone={customer.phone} />
          )}
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <InvoiceFacts
            invoice={invoice}
            customer={customer}
            basePath={basePath}
            setTaxNumber={canManage ? setTaxNumberAction : undefined}
          />
          {number && <MessagesCard messages={messages.data} basePath={basePath} />}
          {canManage && <InvoiceDecisions invoice={invoice} action={decideInvoiceAction} />}
        </div>
      </div>
    </>
  );
}
