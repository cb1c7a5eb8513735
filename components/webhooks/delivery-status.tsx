import type { ReactNode } from "react";
import { StatusBadge } from "@/components/ui/badge";
import type { Delivery } from "@/lib/schemas/webhook";

/** "Pending" would hide that the endpoint is failing. */
export function DeliveryStatus({ delivery: { status, tries } }: { delivery: Delivery }): ReactNode {
  const last = tries.at(-1);
  const hasFailed = last !== undefined && Math.floor((last.response_status ?? 0) / 100) !== 2;
  return <StatusBadge status={status === "pending" && hasFailed ? "retrying" : status} />;
}
