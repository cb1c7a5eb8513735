import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { PayoutList } from "@/components/sandbox/payout-list";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { createPayoutAction } from "./actions";

export const metadata: Metadata = { title: "Payouts" };

export default async function Payouts({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  if (member.tenant.mode === "live") redirect(dashboardPath(member.tenant));
  return (
    <>
      <PageHeader title="Payouts" lead="For rehearsal only. No live rail exists for payouts." />
      <PayoutList feed={await FEEDS.payouts(member, await searchParams)} />
      {member.may("manage_payments") && (
        <Card title="New test payout">
          <ActionForm action={createPayoutAction} submit="Pay out">
            <div className="grid gap-4 sm:grid-cols-2">
              <Field name="bank_code" label="Bank code" defaultValue="TESTBANK" required />
              <Field
                name="account_number"
                label="Account number"
                defaultValue="1234567890"
                help="0000000000 is unknown, and 9999999999 fails."
                required
              />
            </div>
            <Field name="amount" label="Amount" inputMode="decimal" help="In rupees." required />
          </ActionForm>
        </Card>
      )}
    </>
  );
}
