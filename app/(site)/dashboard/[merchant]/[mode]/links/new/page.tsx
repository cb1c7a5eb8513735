import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkFields } from "@/components/links/link-fields";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { createLinkAction } from "../actions";

export const metadata: Metadata = { title: "Create link" };

export default async function NewLink({ params }: DashboardProps): Promise<ReactNode> {
  const { tenant } = await pageMember(params, "manage_payments");
  return (
    <>
      <PageHeader title="Create link" back={{ label: "Payment links", href: dashboardPath(tenant, "/links") }} />
      <Card>
        <ActionForm action={createLinkAction} submit="Create link">
          <LinkFields />
        </ActionForm>
      </Card>
    </>
  );
}
