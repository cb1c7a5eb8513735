import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { DisabledNotice } from "@/components/webhooks/disabled-notice";
import { EndpointFields } from "@/components/webhooks/endpoint-fields";
import { EndpointTable } from "@/components/webhooks/endpoint-table";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { listEndpoints } from "@/server/notices/webhooks/endpoints";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { addEndpointAction } from "./actions";

export const metadata: Metadata = { title: "Webhooks" };

export default async function Webhooks({ params }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const { data } = await member.read((tenant) => listEndpoints(tenant));
  return (
    <>
      <PageHeader title="Webhooks" lead="We post each event to your server, signed, and retry until it answers 2xx." />
      {data.map((endpoint) => (
        <DisabledNotice key={endpoint.id} endpoint={endpoint} />
      ))}
      <EndpointTable endpoints={data} basePath={dashboardPath(member.tenant)} />
      {member.may("manage_integration") && (
        <Card title="New endpoint">
          <ActionForm action={addEndpointAction} submit="Add endpoint">
            <EndpointFields />
          </ActionForm>
        </Card>
      )}
    </>
  );
}
