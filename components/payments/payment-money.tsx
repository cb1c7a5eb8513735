import type { ReactNode } from "react";
import { EntryAmount, EntryDescription } from "@/components/ledger/entry-cells";
import { MoneyFigures } from "@/components/ledger/money-figures";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { formatDateTime } from "@/lib/dates";
import type { EntryType, LedgerEntry } from "@/lib/schemas/ledger";
import type { Payment } from "@/lib/schemas/payment";

interface Props {
  payment: Payment;
  entries: LedgerEntry[];
  providers: Record<string, string>;
}

/** A payment's part of the ledger. */
export function PaymentMoney({ payment, entries, providers }: Props): ReactNode {
  const total = (type: EntryType): number =>
    entries.reduce((sum, entry) => sum + (entry.type === type ? Math.abs(entry.amount) : 0), 0);
  if (entries.length === 0) {
    return (
      <Card title="Money">
        <p className="text-muted">No money has been received for this payment.</p>
      </Card>
    );
  }
  return (
    <Card title="Money" flush>
      <MoneyFigures
        received={total("charge")}
        refunded={total("refund")}
        fees={total("fee")}
        toReturn={payment.amount_to_return}
      />
      <ol>
        {entries.map((entry) => (
          <li key={entry.id} className="flex items-center justify-between gap-4 border-t px-4 py-2 tabular-nums">
            <div className="flex min-w-0 flex-wrap items-center gap-x-4">
              <p className="max-sm:w-full sm:min-w-56">
                <EntryDescription entry={entry} providers={providers} />
              </p>
              <time className="text-muted">{formatDateTime(entry.created_at)}</time>
              {entry.provider_reference && <Id value={entry.provider_reference} />}
            </div>
            <p className="shrink-0">
              <EntryAmount {...entry} />
            </p>
          </li>
        ))}
      </ol>
    </Card>
  );
}
