import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge, type Tone } from "@/components/ui/badge";
import type { Phrase } from "@/lib/language/language";
import type { SubscriptionStatus } from "@/lib/schemas/subscription";

export const SUBSCRIPTION_STATUSES: Record<SubscriptionStatus, [Phrase, Tone]> = {
  active: ["Active", "good"],
  past_due: ["Overdue", "bad"],
  trialing: ["On trial", "info"],
  paused: ["Paused", "warn"],
  canceled: ["Canceled", "quiet"],
};

export function SubscriptionBadge({ status }: { status: SubscriptionStatus }): ReactNode {
  const t = useLanguage();
  const [label, tone] = SUBSCRIPTION_STATUSES[status];
  return <Badge tone={tone}>{t(label)}</Badge>;
}
