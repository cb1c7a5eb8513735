import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { MessageDetail } from "@/components/messages/message-detail";
import { MessageBadge, PURPOSE_LABELS } from "@/components/messages/wording";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { previewMessage } from "@/server/notices/messages/queries";
import type { DashboardProps } from "@/server/reports/dashboard/props";

export const generateMetadata = pageTitle((t) => t("Messages"));

export default async function MessagePage({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const [member, t, { id }] = await Promise.all([pageMember(params), getLanguage(), params]);
  const { message, html } = await readOr404(member, id, (tenant) => previewMessage(tenant, id));
  return (
    <>
      {message.status === "queued" && <AutoRefresh seconds={5} />}
      <PageHeader
        title={t(PURPOSE_LABELS[message.purpose])}
        badge={<MessageBadge status={message.status} />}
        back={{ label: t("Messages"), href: dashboardPath(member.tenant, "/messages") }}
      />
      <MessageDetail message={message} html={html} basePath={dashboardPath(member.tenant)} />
    </>
  );
}
