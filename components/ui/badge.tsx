import type { ReactNode } from "react";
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

const STATUS_TONES: Record<string, Tone> = {
  succeeded: "good",
  enabled: "good",
  pending: "info",
  on_hold: "warn",
  duplicate: "warn",
  requires_action: "warn",
  failed: "bad",
  disabled: "bad",
};

/** A status as a word and a colour. */
export function StatusBadge({ status }: { status: string }): ReactNode {
  return <Badge tone={STATUS_TONES[status] ?? "quiet"}>{humanize(status)}</Badge>;
}
