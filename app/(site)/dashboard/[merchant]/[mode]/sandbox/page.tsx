import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Checklist } from "@/components/sandbox/checklist";
import { TestValuesCard } from "@/components/sandbox/test-values-card";
import { ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { formatDateTime } from "@/lib/dates";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { readChecklist } from "@/server/testmode/sandbox/checklist";
import { advanceClockAction, resetSandboxAction } from "./actions";

export const metadata: Metadata = { title: "Sandbox" };

const JUMPS: [string, string][] = [
  ["60", "1 minute"],
  ["900", "15 minutes"],
  ["3600", "1 hour"],
  ["86400", "1 day"],
  ["604800", "1 week"],
];

export default async function Sandbox({ params }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const { tenant } = member;
  if (tenant.mode === "live") redirect(dashboardPath(tenant));
  const canManage = member.may("manage_integration");
  return (
    <>
      <PageHeader
        title="Sandbox"
        lead="Rehearse every failure before you hold a provider account. Nothing here touches live mode."
      />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <div className="flex flex-col gap-4">
          <Checklist steps={await member.read(readChecklist)} />
          <Card title="Webhook history">
            <p>
              Each delivery, with its tries and a replay button, is in the{" "}
              <Link className="link" href={dashboardPath(tenant, "/deliveries")}>
                delivery log
              </Link>
              .
            </p>
          </Card>
          {canManage && (
            <Card title="Reset">
              <p className="text-muted">
                Clears test payments, refunds, payouts, events and deliveries, and puts the clock back.
              </p>
              <ConfirmButton action={resetSandboxAction} label="Reset test data" question="Reset test data?">
                This cannot be undone. Keys, credentials, endpoints, links and live data stay.
              </ConfirmButton>
            </Card>
          )}
        </div>
        <div className="flex flex-col gap-4">
          <Card title="Test clock">
            <p>
              <strong className="font-semibold tabular-nums">{formatDateTime(tenant.now())}</strong>{" "}
              <span className="text-muted">
                {tenant.clockOffsetMs > 0 ? "· ahead of the real clock" : "· the real time in Kathmandu"}
              </span>
            </p>
            {canManage && (
              <ActionForm action={advanceClockAction} submit="Advance the clock">
                <SelectField
                  name="seconds"
                  label="Advance by"
                  options={JUMPS}
                  help="Expiries, polls and retries run as they fall due."
                />
              </ActionForm>
            )}
          </Card>
          <TestValuesCard />
        </div>
      </div>
    </>
  );
}
