import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { InvoiceForm } from "@/components/billing/invoice-form";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { getCustomer } from "@/server/selling/customers/queries";
import { getInvoice } from "@/server/selling/invoices/queries";
import { changeDraftAction } from "../../actions";

export const generateMetadata = pageTitle((t) => t("Edit draft"));

export default async function EditDraftPage({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params, "manage_billing");
  const t = await getLanguage();
  const { id } = await params;
  const draft = await readOr404(member, id, (tenant) => getInvoice(tenant, id));
  const path = dashboardPath(member.tenant, `/invoices/${id}`);
  if (draft.status !== "draft") redirect(path);
  const customer = await member.read((tenant) => getCustomer(tenant, draft.customer_id));
  return (
    <>
      <PageHeader title={t("Edit draft")} lead={customer.name} back={{ label: t("Invoice"), href: path }} />
      <InvoiceForm action={changeDraftAction} subject={{ draft }} today={kathmanduDay(member.tenant.now())} />
    </>
  );
}
