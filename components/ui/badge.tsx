import type { ReactNode } from "react";
import { useLanguage } from "#language";
import type { Language, Phrase } from "@/lib/language/language";
import { humanize } from "@/lib/text";

export const TONES = {
  good: "bg-good-soft text-good",
  warn: "bg-warn-soft text-warn",
  bad: "bg-bad-soft text-bad",
  info: "bg-accent-soft text-accent",
  quiet: "bg-sunken text-muted",
};

export type Tone = keyof typeof TONES;

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <span className={`inline-block rounded px-1.5 py-0.5 text-xs font-medium whitespace-nowrap ${TONES[tone]}`}>
      {children}
    </span>
  );
}

const STATUSES: Record<string, [Phrase, Tone]> = {
  pending: ["Pending", "info"],
  on_hold: ["On hold", "warn"],
  failed: ["Failed", "bad"],
  expired: ["Expired", "quiet"],
  canceled: ["Canceled", "quiet"],
  succeeded: ["Succeeded", "good"],
  partially_refunded: ["Partially refunded", "quiet"],
  refunded: ["Refunded", "quiet"],
  duplicate: ["Duplicate", "warn"],
  requires_action: ["Requires action", "warn"],
  retrying: ["Retrying", "warn"],
  enabled: ["Enabled", "good"],
  disabled: ["Disabled", "bad"],
};

export function statusLabel(t: Language, status: string): string {
  const phrase = STATUSES[status]?.[0];
  return phrase ? t(phrase) : humanize(status);
}

/** A status as a word and a colour. */
export function StatusBadge({ status }: { status: string }): ReactNode {
  return <Badge tone={STATUSES[status]?.[1] ?? "quiet"}>{statusLabel(useLanguage(), status)}</Badge>;
}
