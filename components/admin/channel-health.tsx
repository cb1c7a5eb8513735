import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import type { ChannelHealth, PausedChannel } from "@/lib/admin";
import { formatDateTime } from "@/lib/dates";
import { CHANNEL_LABELS } from "@/lib/messages/setup";

function State({
  health: { accepted, failed, unknown, retrying, paused, captured },
}: {
  health: ChannelHealth;
}): ReactNode {
  if (paused > 0)
    return (
      <Badge tone="bad">
        Paused for {paused} {paused === 1 ? "business" : "businesses"}
      </Badge>
    );
  if (failed + unknown + retrying > accepted / 10) return <Badge tone="warn">Trouble</Badge>;
  return captured > 0 && accepted === 0 ? <Badge tone="quiet">Only kept</Badge> : <Badge tone="good">Working</Badge>;
}

export function Channels({ channels, pauses }: { channels: ChannelHealth[]; pauses: PausedChannel[] }): ReactNode {
  return (
    <Card title="Live messages in the last day" flush>
      {channels.length === 0 ? (
        <Empty title="No message has been sent">Each channel's health appears once a merchant uses it.</Empty>
      ) : (
        <Table
          rows={channels}
          columns={[
            { title: "Channel", grow: true, cell: ({ id }) => CHANNEL_LABELS[id] },
            { title: "Accepted", right: true, cell: ({ accepted }) => accepted },
            { title: "Failed", right: true, from: "sm", cell: ({ failed }) => failed },
            { title: "Unknown", right: true, from: "sm", cell: ({ unknown }) => unknown },
            { title: "Waiting", right: true, from: "sm", cell: ({ queued }) => queued },
            { title: "State", right: true, cell: (health) => <State health={health} /> },
          ]}
        />
      )}
      {pauses.map(({ merchant_id, merchant_name, channel, detail, created_at }) => (
        <p key={merchant_id + channel} className="border-t px-4 py-3 wrap-anywhere">
          <span className="font-medium">
            {CHANNEL_LABELS[channel]} · {merchant_name}
          </span>{" "}
          <span className="text-muted">
            Paused since {formatDateTime(created_at)}: {detail}
          </span>
        </p>
      ))}
    </Card>
  );
}
