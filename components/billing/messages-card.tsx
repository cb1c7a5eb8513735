import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ChannelIcon, MessageBadge, PURPOSE_LABELS } from "@/components/messages/wording";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { LoggedMessage } from "@/lib/messages/log";

export function MessagesCard({ messages, basePath }: { messages: LoggedMessage[]; basePath: string }): ReactNode {
  const t = useLanguage();
  return (
    <Card title={t("Messages")} flush>
      {messages.length === 0 && <p className="px-4 py-3 text-muted">{t("No messages yet")}</p>}
      {messages.map(({ id, channel, purpose, status, created_at }) => (
        <Link
          key={id}
          href={`${basePath}/messages/${id}`}
          className="flex items-center gap-3 border-b px-4 py-2 -outline-offset-2 last:border-0 hover:bg-page"
        >
          <ChannelIcon channel={channel} />
          <span className="min-w-0 flex-1">
            <span className="block font-medium">{t(PURPOSE_LABELS[purpose])}</span>
            <span className="block text-xs text-muted tabular-nums">{t.dateTime(created_at)}</span>
          </span>
          <MessageBadge status={status} />
        </Link>
      ))}
    </Card>
  );
}
