import type { Metadata } from "next";
import type { ReactNode } from "react";
import { KeyTable } from "@/components/keys/key-table";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { PageHeader } from "@/components/ui/page-header";
import { pageMember } from "@/server/auth/member";
import type { DashboardProps } from "@/server/dashboard/props";
import { listKeys } from "@/server/keys/manage";
import { createKeyAction, revokeKeyAction } from "./actions";

export const metadata: Metadata = { title: "API keys" };

export default async function Keys({ params }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const canManage = member.may("manage_integration");
  return (
    <>
      <PageHeader
        title="API keys"
        lead="Your server sends a key with each request. Never put one in a web page or an app."
      />
      <KeyTable
        keys={await member.read(listKeys)}
        mode={member.tenant.mode}
        revoke={canManage ? revokeKeyAction : undefined}
      />
      {canManage && (
        <Card title={`New ${member.tenant.mode} key`}>
          <ActionForm action={createKeyAction} submit="Create key">
            <Field name="name" label="Name" help="Where the key will be used, such as “Shop website”." />
          </ActionForm>
        </Card>
      )}
    </>
  );
}
