import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Field } from "@/components/ui/field";
import { PageHeader } from "@/components/ui/page-header";
import { pageMember } from "@/server/auth/member";
import type { DashboardProps } from "@/server/dashboard/props";
import { renameAction } from "./actions";

export const metadata: Metadata = { title: "Business" };

export default async function Settings({ params }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params, "manage_business");
  return (
    <>
      <PageHeader title="Business" lead={<Id value={member.merchantId} />} />
      <Card>
        <ActionForm action={renameAction} submit="Save">
          <Field
            name="name"
            label="Business name"
            defaultValue={member.merchantName}
            help="Shoppers see this, in both modes."
            required
          />
        </ActionForm>
      </Card>
    </>
  );
}
