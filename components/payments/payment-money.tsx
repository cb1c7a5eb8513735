import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { MoneyFigures } from "@/components/ledger/money-figures";
import { Card } from "@/components/ui/card";
import { isRecorded } from "@/lib/recorded-methods";
import type { EntryType, LedgerEntry } from "@/lib/schemas/ledger";
import type { Payment } from "@/lib/schemas/payment";

interface Props {
  payment: Payment;
  entries: LedgerEntry[];
}

/** A payment's part of the ledger. */
export function PaymentMoney({ payment, entries }: Props): ReactNode {
  const t = useLanguage();
  const total = (type: EntryType): number =>
    entries.reduce((sum, entry) => sum + (entry.type === type ? Math.abs(entry.amount) : 0), 0);
  if (entries.length === 0) return null;
  return (
    <Card title={t("Money")} flush>
      <MoneyFigures
        received={total("charge")}
        refunded={total("refund")}
        fees={total("fee")}
        hasUnknownFees={payment.attempts.some(
          ({ provider, amount_received, fee }) => amount_received > 0 && fee === null && !isRecorded(provider),
        )}
        toReturn={payment.amount_to_return}
      />
    </Card>
  );
}
