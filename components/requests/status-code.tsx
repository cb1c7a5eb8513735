import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";

export function StatusCode({ status }: { status: number }): ReactNode {
  if (status < 400) return <Badge tone="good">{status} OK</Badge>;
  return status < 500 ? <Badge tone="warn">{status} Refused</Badge> : <Badge tone="bad">{status} Error</Badge>;
}
