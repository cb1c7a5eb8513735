import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { StatusBadge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Field } from "@/components/ui/field";
import { PageHeader } from "@/components/ui/page-header";
import { DeliveryList } from "@/components/webhooks/delivery-list";
import { DisabledNotice } from "@/components/webhooks/disabled-notice";
import { EndpointFields } from "@/components/webhooks/endpoint-fields";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getEndpoint } from "@/server/notices/webhooks/endpoints";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import {
  deleteEndpointAction,
  editEndpointAction,
  recoverAction,
  revealSecretAction,
  rotateSecretAction,
  sendTestEventAction,
  switchEndpointAction,
} from "../actions";

export const metadata: Metadata = { title: "Webhook endpoint" };

export default async function Endpoint({ params, searchParams }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const { id } = await params;
  const endpoint = await readOr404(member, id, (tenant) => getEndpoint(tenant, id));
  const canManage = member.may("manage_integration");
  const isEnabled = endpoint.status === "enabled";
  return (
    <>
      <PageHeader
        title={endpoint.url}
        badge={<StatusBadge status={endpoint.status} />}
        lead={<Id value={id} />}
        back={{ label: "Webhooks", href: dashboardPath(member.tenant, "/webhooks") }}
      >
        {canManage && (
          <>
            {isEnabled && <ActionButton action={sendTestEventAction} values={{ id }} label="Send test event" />}
            <ActionButton
              action={switchEndpointAction}
              values={{ id, status: isEnabled ? "disabled" : "enabled" }}
              label={isEnabled ? "Disable" : "Enable"}
            />
            <ConfirmButton
              action={deleteEndpointAction}
              values={{ id }}
              label="Delete"
              question="Delete this endpoint?"
            >
              It gets no more events, and its secret is erased. Its deliveries stay in the log.
            </ConfirmButton>
          </>
        )}
      </PageHeader>
      <DisabledNotice endpoint={endpoint} />
      <DeliveryList feed={await FEEDS.deliveries(member, { ...(await searchParams), endpoint_id: id })} />
      {canManage && (
        <>
          <Card title="Recover failures">
            <ActionForm action={recoverAction} values={{ id }} submit="Send them again" look="plain">
              <Field
                name="since"
                label="Failed since"
                placeholder="YYYY-MM-DD"
                help="Every delivery that failed from this day on, in AD or BS."
                required
              />
            </ActionForm>
          </Card>
          <Card title="Signing secret">
            <div className="flex flex-wrap gap-2">
              <ActionButton action={revealSecretAction} values={{ id }} label="Reveal secret" />
              <ConfirmButton
                action={rotateSecretAction}
                values={{ id }}
                label="Rotate secret"
                question="Rotate the signing secret?"
              >
                For 24 hours each webhook carries both signatures. After that, only the new secret verifies.
              </ConfirmButton>
            </div>
          </Card>
          <Card title="Settings">
            <ActionForm action={editEndpointAction} values={{ id }} submit="Save">
              <EndpointFields endpoint={endpoint} />
            </ActionForm>
          </Card>
        </>
      )}
    </>
  );
}
