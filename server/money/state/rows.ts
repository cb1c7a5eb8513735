import type { Selectable } from "kysely";
import type { Attempts, LedgerEntries, Payments, Refunds } from "@/server/platform/db/generated";

/** Without `seq`, which a row gets only when it is stored. */
type Row<Table> = Omit<Selectable<Table>, "seq">;

export type PaymentRow = Row<Payments>;
export type AttemptRow = Row<Attempts>;
export type RefundRow = Row<Refunds>;
export type EntryRow = Row<LedgerEntries>;

/** A payment with all that its lock covers, oldest first. */
export interface State {
  payment: PaymentRow;
  attempts: AttemptRow[];
  refunds: RefundRow[];
}
