import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { RecordForm } from "@/components/billing/record-form";
import { PageHeader } from "@/components/ui/page-header";
import { nameCustomer, unpaidOf } from "@/lib/dues";
import { paisa } from "@/lib/money";
import { formatMonth } from "@/lib/months";
import { dashboardPath } from "@/lib/paths";
import { recordQuery } from "@/lib/schemas/billing-pages";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { queryIn } from "@/server/reports/dashboard/query";
import { readMonthDue } from "@/server/reports/dues/month-due";
import { getCustomer } from "@/server/selling/customers/queries";
import { getInvoice } from "@/server/selling/invoices/queries";
import { recordPaymentAction } from "../../actions";

export const generateMetadata = pageTitle((t) => t("Record payment"));

export default async function RecordPage({ params, searchParams }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params, "manage_billing");
  const t = await getLanguage();
  const { id } = await params;
  const { invoice: invoiceId, month, dues } = queryIn(await searchParams, recordQuery);
  const { customer, invoice, ofMonth } = await readOr404(member, id, async (tenant) => ({
    customer: await getCustomer(tenant, id),
    invoice: invoiceId ? await getInvoice(tenant, invoiceId) : null,
    ofMonth: month ? await readMonthDue(tenant, id, month) : null,
  }));
  if (invoice && (invoice.customer_id !== id || invoice.status === "void" || !invoice.number)) notFound();

  const basePath = dashboardPath(member.tenant);
  const number = invoice?.number ?? "";
  // One that was written off has nothing due, and can still be paid.
  const due = invoice ? unpaidOf(invoice) : (ofMonth?.amount ?? customer.amount_due);
  const owed = paisa(customer.amount_due + (invoice?.status === "uncollectible" ? due : 0));
  const values = { amount: t.money(due), number };
  const forMonth =
    month &&
    ofMonth &&
    due < owed &&
    [
      t("{amount} is due for {month}, and {total} in all.", {
        ...values,
        month: formatMonth(month, t.locale),
        total: t.money(owed),
      }),
      ofMonth.hasOlder
        ? t("They have older debts, and money pays the oldest first.")
        : t("Any more pays their other invoices, or is kept as credit."),
    ].join(" ");
  const onAccount =
    due > 0
      ? t("{amount} is due. The oldest invoice is paid first, and any more is kept as credit.", values)
      : t("Nothing is due, so this is kept as credit, and pays their next invoice.");
  const from = invoice
    ? { label: number, href: `${basePath}/invoices/${invoice.id}` }
    : { label: customer.name, href: `${basePath}/customers/${id}` };
  return (
    <>
      <PageHeader
        title={t("Record payment")}
        lead={nameCustomer(t, customer)}
        back={dues ? { label: t("Dues"), href: `${basePath}/dues?${new URLSearchParams(dues)}` } : from}
      />
      <RecordForm
        action={recordPaymentAction}
        values={{ id: invoice?.id ?? id, against: invoice ? "invoice" : "customer", dues: dues ?? "" }}
        due={due}
        owed={owed}
        help={
          invoice
            ? t(
                "{amount} is left on invoice {number}. Any more pays their other invoices, or is kept as credit.",
                values,
              )
            : forMonth || onAccount
        }
      />
    </>
  );
}
