import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { ProviderCard } from "@/components/providers/provider-card";
import { PageHeader } from "@/components/ui/page-header";
import type { Phrase } from "@/lib/language/language";
import type { Mode } from "@/lib/mode";
import { pageMember } from "@/server/accounts/auth/member";
import { describeProviders } from "@/server/accounts/credentials/describe";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import {
  deleteCredentialsAction,
  saveCredentialsAction,
  switchProviderAction,
  testConnectionAction,
  useSimulatorAction,
} from "./actions";

export const generateMetadata = pageTitle((t) => t("Providers"));

const LEADS: Record<Mode, Phrase> = {
  test: "Test mode needs no credentials: it uses our simulators, unless you choose a provider's own test server.",
  live: "Money goes from the shopper straight to your account at the provider. Secrets are encrypted, and never shown again.",
};

export default async function Providers({ params }: DashboardProps): Promise<ReactNode> {
  const t = await getLanguage();
  const member = await pageMember(params);
  const { mode } = member.tenant;
  const actions = {
    save: saveCredentialsAction,
    remove: deleteCredentialsAction,
    useSimulator: useSimulatorAction,
    switch: switchProviderAction,
    test: testConnectionAction,
  };
  return (
    <>
      <PageHeader title={t("Providers")} lead={t(LEADS[mode])} />
      {(await member.read(describeProviders)).map((provider) => (
        <ProviderCard
          key={provider.name}
          provider={provider}
          mode={mode}
          actions={member.may("manage_credentials") ? actions : undefined}
        />
      ))}
    </>
  );
}
