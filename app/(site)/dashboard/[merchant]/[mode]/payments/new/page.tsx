import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PaymentForm } from "@/components/payments/payment-form";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { createPaymentAction } from "../actions";

export const metadata: Metadata = { title: "Create payment" };

export default async function NewPayment({ params }: DashboardProps): Promise<ReactNode> {
  const { tenant } = await pageMember(params, "manage_payments");
  return (
    <>
      <PageHeader
        title="Create payment"
        lead="You get a checkout address to send to one shopper."
        back={{ label: "Transactions", href: dashboardPath(tenant, "/payments") }}
      />
      <PaymentForm action={createPaymentAction} />
    </>
  );
}
