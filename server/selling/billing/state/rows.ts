import type { Selectable } from "kysely";
import type { BillingSettings } from "@/lib/schemas/invoice";
import type { BillingEntries, Customers, Funds, Invoices, Plans, Subscriptions } from "@/server/platform/db/generated";

/** Without `seq`, which a row gets only when it is stored. */
type Row<Table> = Omit<Selectable<Table>, "seq">;

export type CustomerRow = Row<Customers>;
export type PlanRow = Row<Plans>;
export type SubscriptionRow = Row<Subscriptions>;
export type InvoiceRow = Row<Invoices>;
export type FundsRow = Row<Funds>;
export type BillingEntryRow = Row<BillingEntries>;

/** A customer with all that their lock covers, oldest first, and the plans and settings that they are billed by. */
export interface Account {
  customer: CustomerRow;
  invoices: InvoiceRow[];
  subscriptions: SubscriptionRow[];
  funds: FundsRow[];
  plans: PlanRow[];
  settings: BillingSettings;
}

export interface Context {
  now: Date;
  newId(prefix: string): string;
}

/** A copy of an account that a change works on. */
export interface Draft extends Account, Context {
  today: string;
}

export function rowWithId<Item extends { id: string }>(rows: Item[], id: string): Item {
  const row = rows.find((one) => one.id === id);
  if (!row) throw new Error(`${id} is not part of this account.`);
  return row;
}
