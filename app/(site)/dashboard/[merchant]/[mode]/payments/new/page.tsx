import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { PaymentForm } from "@/components/payments/payment-form";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { createPaymentAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Create payment"));

export default async function NewPayment({ params }: DashboardProps): Promise<ReactNode> {
  const { tenant } = await pageMember(params, "manage_payments");
  const t = await getLanguage();
  return (
    <>
      <PageHeader
        title={t("Create payment")}
        lead={t("You get a link and a QR code for one customer.")}
        back={{ label: t("Payments"), href: dashboardPath(tenant, "/payments") }}
      />
      <PaymentForm action={createPaymentAction} />
    </>
  );
}
