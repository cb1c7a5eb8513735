import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { DisabledReason, WebhookEndpoint } from "@/lib/schemas/webhook";

const REASONS: Record<DisabledReason, string> = {
  by_merchant: "was disabled by your team",
  failing: "failed for five days, so we disabled it",
  gone: "answered 410 Gone, so we disabled it",
};

export function DisabledNotice({ endpoint: { url, disabled_reason } }: { endpoint: WebhookEndpoint }): ReactNode {
  return (
    disabled_reason && (
      <Notice tone="warn">
        {url} {REASONS[disabled_reason]}. What it misses is kept in the log, to send once it is enabled again.
      </Notice>
    )
  );
}
