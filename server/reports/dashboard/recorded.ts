import type { SearchParams } from "@/lib/feed";
import { recordedQuery } from "@/lib/schemas/billing-pages";
import type { Payment } from "@/lib/schemas/payment";
import { type Member, readOr404 } from "@/server/accounts/auth/member";
import { getPayment } from "@/server/money/payments/queries";
import { queryIn } from "./query";

/** The payment that a person has just recorded, unless it has since been undone. */
export async function readRecorded(member: Member, params: SearchParams): Promise<Payment | null> {
  const { recorded: id } = queryIn(params, recordedQuery);
  const payment = id ? await readOr404(member, id, (tenant) => getPayment(tenant, id)) : null;
  return payment?.status === "succeeded" ? payment : null;
}
