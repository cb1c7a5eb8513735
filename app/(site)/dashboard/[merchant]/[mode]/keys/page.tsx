import type { Metadata } from "next";
import type { ReactNode } from "react";
import { KeyFields } from "@/components/keys/key-fields";
import { KeyTable } from "@/components/keys/key-table";
import { NewSigningKey } from "@/components/keys/new-signing-key";
import { SigningKeyTable } from "@/components/keys/signing-key-table";
import { WooCommerceCard } from "@/components/keys/woocommerce-card";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { hasExpired } from "@/lib/schemas/key";
import { pageMember } from "@/server/accounts/auth/member";
import { listKeys } from "@/server/accounts/keys/manage";
import { allSigningKeys } from "@/server/accounts/signing/keys";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import {
  addSigningKeyAction,
  createKeyAction,
  deleteSigningKeyAction,
  revokeKeyAction,
  rollKeyAction,
  signatureRuleAction,
} from "./actions";

export const metadata: Metadata = { title: "API keys" };

const KEY_ACTIONS = { roll: rollKeyAction, revoke: revokeKeyAction, setSignatureRule: signatureRuleAction };

export default async function Keys({ params }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const canManage = member.may("manage_integration");
  const { mode, app } = member.tenant;
  const now = app.clock.now();
  const [keys, signingKeys] = await member.read(
    async (tenant) => [await listKeys(tenant), await allSigningKeys(tenant)] as const,
  );
  const isLockedOut =
    keys.some((key) => key.requires_signature && !key.revoked_at && !hasExpired(key, now)) &&
    !signingKeys.some((key) => key.algorithm === "RS256" && !hasExpired(key, now));
  return (
    <>
      <PageHeader
        title="API keys"
        lead="Your server sends a key with each request. Never put one in a web page or an app."
      />
      {isLockedOut && (
        <Notice tone="warn">
          A key requires a signature, but there is no RSA signing key to make one with, so its requests are refused. Add
          one below.
        </Notice>
      )}
      <KeyTable keys={keys} role={member.role} mode={mode} now={now} actions={canManage ? KEY_ACTIONS : undefined} />
      <WooCommerceCard address={app.settings.url} zipUrl={dashboardPath(member.tenant, "/keys/woocommerce")} />
      {canManage && (
        <Card title={`New ${mode} key`}>
          <ActionForm action={createKeyAction} submit="Create key">
            <KeyFields role={member.role} />
          </ActionForm>
        </Card>
      )}

      <SigningKeyTable keys={signingKeys} now={now} remove={canManage ? deleteSigningKeyAction : undefined} />
      {canManage && <NewSigningKey action={addSigningKeyAction} />}
    </>
  );
}
