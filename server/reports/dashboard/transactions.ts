import type { z } from "zod";
import { addDays } from "@/lib/calendar";
import { after, kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import { periodQuery, resolvePeriod } from "@/lib/period";
import { text } from "@/lib/schemas/fields";
import type { List } from "@/lib/schemas/list";
import { type Payment, paymentQuery } from "@/lib/schemas/payment";
import { listPayments } from "@/server/money/payments/queries";
import type { Tenant } from "@/server/platform/tenant";

/** The API's filters, with a search box, and with dates as people pick and type them. */
export const transactionQuery = paymentQuery
  .omit({ created_from: true, created_to: true })
  .extend({ ...periodQuery.shape, q: text(300).optional() });
export type TransactionQuery = z.infer<typeof transactionQuery>;

export function listTransactions(tenant: Tenant, query: TransactionQuery): Promise<List<Payment>> {
  const { from, to } = resolvePeriod(query, kathmanduDay(tenant.now()));
  return listPayments(tenant, {
    ...query,
    created_from: from ? startOfKathmanduDay(from) : undefined,
    created_to: to ? after(startOfKathmanduDay(addDays(to, 1)), -1) : undefined,
  });
}
