import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { EntryType, LedgerEntry } from "@/lib/schemas/ledger";
import { formatSignedRupees } from "@/lib/signed-rupees";

export const ENTRY_LABELS: Record<EntryType, string> = { charge: "Received", refund: "Refunded", fee: "Fee" };

export function EntryAmount({ amount }: LedgerEntry): ReactNode {
  return <span className={amount > 0 ? "font-medium text-good" : "font-medium"}>{formatSignedRupees(amount)}</span>;
}

export function EntryDescription({
  entry,
  providers,
}: {
  entry: LedgerEntry;
  providers: Record<string, string>;
}): ReactNode {
  return (
    <>
      {entry.type === "refund" && !entry.refund_id ? "Taken back" : ENTRY_LABELS[entry.type]} ·{" "}
      {providers[entry.provider] ?? entry.provider} {entry.by_hand && <Badge tone="quiet">By hand</Badge>}
    </>
  );
}
