import { Bell, Mail, MessageSquare, Send } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge, type Tone } from "@/components/ui/badge";
import type { Phrase } from "@/lib/language/language";
import type { LoggedStatus } from "@/lib/messages/log";
import { CHANNEL_LABELS } from "@/lib/messages/setup";
import type { ChannelKind, MessagePurpose } from "@/lib/schemas/message";

export const PURPOSE_LABELS: Record<MessagePurpose, Phrase> = {
  receipt: "Receipt",
  refund: "Refund",
  shipped: "Order shipped",
  invoice: "Invoice",
  reminder: "Reminder",
  alert: "Alert",
  summary: "Daily summary",
  invitation: "Invitation",
  confirmation: "Link to confirm",
  test: "Test message",
};

export const MESSAGE_STATUSES: Record<LoggedStatus, { label: Phrase; tone: Tone; means?: Phrase }> = {
  queued: { label: "Waiting to go", tone: "info" },
  accepted: {
    label: "Accepted",
    tone: "good",
    means: "It was accepted for delivery. We are not told whether it was read.",
  },
  failed: { label: "Failed", tone: "bad" },
  stopped: { label: "Asked to stop", tone: "quiet", means: "It was not sent." },
  unknown: { label: "Unknown", tone: "warn", means: "It may have gone, and been charged. So it is not sent again." },
  captured: {
    label: "Only kept",
    tone: "quiet",
    means: "It went to nobody. Test mode sends nothing, and email needs a mail server.",
  },
};

export function MessageBadge({ status }: { status: LoggedStatus }): ReactNode {
  const { label, tone } = MESSAGE_STATUSES[status];
  return <Badge tone={tone}>{useLanguage()(label)}</Badge>;
}

const ICONS = { email: Mail, sms: MessageSquare, telegram: Send, push: Bell };

export function ChannelIcon({ channel }: { channel: ChannelKind }): ReactNode {
  const Icon = ICONS[channel];
  return (
    <Icon
      size={16}
      role="img"
      aria-label={useLanguage()(CHANNEL_LABELS[channel])}
      className="inline shrink-0 text-muted"
    />
  );
}
