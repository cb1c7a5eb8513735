import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EntryList } from "@/components/ledger/entry-list";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { pageMember } from "@/server/accounts/auth/member";
import { PROVIDER_LABELS } from "@/server/providers/registry";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const metadata: Metadata = { title: "Ledger" };

export default async function Ledger({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  return (
    <>
      <PageHeader
        title="Ledger"
        lead="Every movement of money, on the day that it was recorded. An entry never changes."
      />
      <EntryList
        feed={await FEEDS.ledger(member, await searchParams)}
        providers={PROVIDER_LABELS}
        today={kathmanduDay(member.tenant.now())}
      />
    </>
  );
}
