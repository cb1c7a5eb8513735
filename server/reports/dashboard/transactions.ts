import type { z } from "zod";
import { periodQuery } from "@/lib/period";
import { text } from "@/lib/schemas/fields";
import type { List } from "@/lib/schemas/list";
import { type Payment, paymentQuery } from "@/lib/schemas/payment";
import { listPayments } from "@/server/money/payments/queries";
import type { Tenant } from "@/server/platform/tenant";
import { createdIn } from "./created-in";

/** The API's filters, with a search box, and with dates as people pick and type them. */
export const transactionQuery = paymentQuery
  .omit({ created_from: true, created_to: true })
  .extend({ ...periodQuery.shape, q: text(300).optional() });
export type TransactionQuery = z.infer<typeof transactionQuery>;

export function listTransactions(tenant: Tenant, query: TransactionQuery): Promise<List<Payment>> {
  return listPayments(tenant, { ...query, ...createdIn(tenant, query) });
}
