import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { MessageList } from "@/components/messages/message-list";
import { PageHeader } from "@/components/ui/page-header";
import { MESSAGE_DAYS } from "@/lib/schemas/message";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const generateMetadata = pageTitle((t) => t("Messages"));

export default async function Messages({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const [member, t] = await Promise.all([pageMember(params), getLanguage()]);
  const lead =
    member.tenant.mode === "test"
      ? t("Test mode sends nothing. Each message is kept here, as it would look.")
      : t("What was sent to your team and your customers in the last {days, number} days.", { days: MESSAGE_DAYS });
  return (
    <>
      <PageHeader title={t("Messages")} lead={lead} />
      <MessageList feed={await FEEDS.messages(member, await searchParams)} />
    </>
  );
}
