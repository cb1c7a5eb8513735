// The judge of customers' accounts. What they paid comes from the providers' books, and not from our ledger.

import { heldBy, sum } from "./compare";
import { type Records, type StoredInvoice, TUITION } from "./records";

type Billing = Pick<
  Records,
  "customers" | "invoices" | "payments" | "attempts" | "takings" | "paidBack" | "invoiced" | "subscribedFrom"
>;

function billedBy({ status, billed, paid }: StoredInvoice): number {
  if (status === "void") return 0;
  return status === "uncollectible" ? paid : billed;
}

/** The first days of the months from `start` to `today`. */
function periodsOf(start: string, today: string): string[] {
  const periods: string[] = [];
  for (const day = new Date(start); day <= new Date(today); day.setUTCMonth(day.getUTCMonth() + 1))
    periods.push(day.toISOString().slice(0, 10));
  return periods;
}

function findWrongAccounts(records: Billing, today: string): string[] {
  const payerOf = new Map(records.payments.map(({ id, customerId }) => [id, customerId]));
  const customerOf = new Map(records.attempts.map(({ id, paymentId }) => [id, payerOf.get(paymentId)]));
  const takingsOf = Map.groupBy(records.takings, ({ attemptId }) => customerOf.get(attemptId));
  const invoicesOf = Map.groupBy(records.invoices, ({ customerId }) => customerId);
  return records.customers.flatMap(({ id, due, credit }) => {
    const invoices = invoicesOf.get(id) ?? [];
    const balance = sum(invoices, billedBy) - sum(takingsOf.get(id) ?? [], (one) => heldBy(one, records.paidBack));
    const open = sum(invoices, (invoice) => invoice.due);
    const books = [Math.max(balance, 0), Math.max(-balance, 0), Math.max(balance, 0)];
    if (String([due, credit, open]) !== String(books))
      return [`${id} owes, has in credit and has on invoices ${[due, credit, open]}, and by the books ${books}`];
    const start = records.subscribedFrom.get(id);
    const periods = invoices.flatMap(({ periodStart }) => periodStart ?? []).sort();
    return String(periods) === String(start ? periodsOf(start, today) : [])
      ? []
      : [`${id} was subscribed from ${start}, and billed for ${periods}`];
  });
}

function findWrongNumbers(invoices: StoredInvoice[]): string[] {
  const series = Map.groupBy(invoices, ({ merchantId, number }) => `${number?.split("/")[0]} of ${merchantId}`);
  return [...series].flatMap(([name, own]) => {
    const counts = own.map(({ number }) => Number(number?.split("/")[1])).sort((a, b) => a - b);
    const place = counts.findIndex((count, index) => count !== index + 1);
    return place < 0 ? [] : [`invoice ${place + 1} in ${name} has the number ${counts[place]}`];
  });
}

function findUnasked({ invoices, invoiced }: Billing): string[] {
  return invoices.flatMap(({ id, periodStart, billed, status }) => {
    const asked = periodStart ? { least: TUITION, most: TUITION, mayBe: undefined } : invoiced.get(id);
    if (!asked) return [`${id} was issued, and its merchant never heard so`];
    if (billed < asked.least || billed > asked.most) return [`${id} comes to ${billed} paisa, not ${asked.least}`];
    return ["open", "paid", asked.mayBe].includes(status) ? [] : [`${id} is ${status}, which nobody asked for`];
  });
}

export function findMisbilled(records: Billing, today: string): string[] {
  const stored = new Set(records.invoices.map(({ id }) => id));
  return [
    ...findWrongAccounts(records, today),
    ...findWrongNumbers(records.invoices),
    ...[...records.invoiced.keys()].filter((id) => !stored.has(id)).map((id) => `${id} was issued, and is gone`),
    ...findUnasked(records),
  ];
}
