"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Empty } from "@/components/ui/card";
import { createdColumn } from "@/components/ui/columns";
import { Link } from "@/components/ui/link";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import { SelectFilter } from "@/components/ui/select-filter";
import type { Feed } from "@/lib/feed";
import type { Phrase } from "@/lib/language/language";
import type { LoggedMessage } from "@/lib/messages/log";
import { CHANNEL_LABELS } from "@/lib/messages/setup";
import { ChannelIcon, MESSAGE_STATUSES, MessageBadge, PURPOSE_LABELS } from "./wording";

export function MessageList({ feed }: { feed: Feed<LoggedMessage> }): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  const filter = (name: string, label: Phrase, options: [string, Phrase][]): ReactNode => (
    <SelectFilter
      name={name}
      label={t(label)}
      options={options.map(([value, text]) => [value, t(text)])}
      value={feed.filters[name]}
    />
  );
  const toAlerts = (text: ReactNode): ReactNode => (
    <Link href={path("/alerts")} className="link underline">
      {text}
    </Link>
  );
  return (
    <LiveList
      feed={feed}
      href={({ id }) => path(`/messages/${id}`)}
      filters={{
        channel: filter("channel", "Channel", Object.entries(CHANNEL_LABELS)),
        status: filter(
          "status",
          "Status",
          Object.entries(MESSAGE_STATUSES).flatMap(([status, { label }]) =>
            status === "stopped" ? [] : [[status, label]],
          ),
        ),
      }}
      columns={[
        {
          title: t("Sent to"),
          place: "who",
          cell: ({ channel, to }) => (
            <span className="block truncate sm:max-w-56">
              <ChannelIcon channel={channel} /> {to}
            </span>
          ),
        },
        { title: t("Message"), grow: true, place: "what", cell: ({ subject }) => subject },
        { title: t("Kind"), from: "lg", place: "how", cell: ({ purpose }) => t(PURPOSE_LABELS[purpose]) },
        { title: t("Status"), place: "status", cell: ({ status }) => <MessageBadge status={status} /> },
        { ...createdColumn(t), place: "when" },
      ]}
      empty={
        <Empty title={t("No messages yet")}>
          {t.rich("Choose what you and your customers are told under <link>Alerts</link>.", { link: toAlerts })}
        </Empty>
      }
    />
  );
}
