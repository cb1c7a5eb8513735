// The judge of what shoppers were told. Each has an address of their own, and hears once that they have paid.

import type { Records } from "./records";
import { paisaIn, RUPEES } from "./untold";

/** A letter's subject, or an SMS. A letter that came twice under one id is here once. */
export interface Heard {
  to: string;
  text: string;
}

const PAID = new RegExp(`You paid ${RUPEES}`);

export function findWrongReceipts(
  {
    payments,
    events,
    takings,
    attempts,
    contacts,
  }: Pick<Records, "payments" | "events" | "takings" | "attempts" | "contacts">,
  heard: Heard[],
): string[] {
  const receiptsTo = Map.groupBy(
    heard.filter(({ text }) => PAID.test(text)),
    ({ to }) => to,
  );
  const paid = new Set(events.flatMap(({ type, paymentId }) => (type === "payment.succeeded" ? [paymentId] : [])));
  const paymentOf = new Map(attempts.map(({ id, paymentId }) => [id, paymentId]));
  const takingsOf = Map.groupBy(takings, ({ attemptId }) => paymentOf.get(attemptId));
  const asked = new Set(contacts.values());
  const unasked = [...receiptsTo.keys()].filter((to) => !asked.has(to)).map((to) => `${to} got a receipt unasked`);
  const wrong = payments.flatMap(({ id, isReceiptInDoubt }) => {
    const contact = contacts.get(id);
    const amounts = (receiptsTo.get(contact ?? "") ?? []).map(({ text }) => paisaIn(text, PAID));
    const wanted = contact && paid.has(id) ? 1 : 0;
    // An SMS whose gateway gave no answer is not sent again, and the log says so.
    if (amounts.length !== wanted && !(isReceiptInDoubt && amounts.length === 0))
      return [`${id} brought its shopper ${amounts.length} receipts, not ${wanted}`];
    const isTaken = (amount: number): boolean => (takingsOf.get(id) ?? []).some(({ paisa }) => paisa === amount);
    return amounts.every(isTaken) ? [] : [`the receipt of ${id} says ${amounts} paisa, which no provider took`];
  });
  return [...wrong, ...unasked];
}
