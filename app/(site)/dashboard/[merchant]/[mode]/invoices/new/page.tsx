import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { InvoiceForm } from "@/components/billing/invoice-form";
import { PayerChoice } from "@/components/billing/payer-choice";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { nameCustomer } from "@/lib/dues";
import { randomText } from "@/lib/ids";
import { dashboardPath } from "@/lib/paths";
import { payerQuery } from "@/lib/schemas/billing-pages";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { queryIn } from "@/server/reports/dashboard/query";
import { searchCustomers } from "@/server/reports/dues/customers";
import { getCustomer, listGroups } from "@/server/selling/customers/queries";
import { createInvoiceAction, invoiceGroupAction } from "../actions";

const CUSTOMERS_SHOWN = 10;

export const generateMetadata = pageTitle((t) => t("New invoice"));

export default async function NewInvoicePage({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params, "manage_billing");
  const t = await getLanguage();
  const { customer: id, group: name, q } = queryIn(await searchParams, payerQuery);
  const basePath = dashboardPath(member.tenant);
  const form = { today: kathmanduDay(member.tenant.now()), seed: randomText(24) };
  const header = (lead: string): ReactNode => (
    <PageHeader title={t("New invoice")} lead={lead} back={{ label: t("Invoices"), href: `${basePath}/invoices` }} />
  );
  if (id) {
    const customer = await readOr404(member, id, (tenant) => getCustomer(tenant, id));
    return (
      <>
        {header(nameCustomer(t, customer))}
        <InvoiceForm action={createInvoiceAction} subject={{ customerId: id }} {...form} />
      </>
    );
  }
  const groups = (await member.read(listGroups)).filter(({ customers }) => customers > 0);
  const group = groups.find((one) => one.name === name);
  if (group) {
    return (
      <>
        {header(
          t("One for each customer in {group}: {count, number} in all.", { group: group.name, count: group.customers }),
        )}
        <InvoiceForm action={invoiceGroupAction} subject={{ group }} {...form} />
      </>
    );
  }
  const customers = await member.read((tenant) => searchCustomers(tenant, { q, limit: CUSTOMERS_SHOWN }));
  return (
    <>
      {header(t("Who is it for?"))}
      <PayerChoice groups={groups} customers={customers} q={q} basePath={basePath} />
    </>
  );
}
