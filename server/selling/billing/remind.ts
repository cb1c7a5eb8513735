// Asking a customer to pay, by email or SMS.

import { after, HOUR } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { LANGUAGES } from "@/lib/language/languages";
import { sum } from "@/lib/money";
import { invoicePath, portalPath } from "@/lib/paths";
import type { BILLING_MESSAGES } from "@/lib/schemas/message";
import { readSeller } from "@/server/accounts/merchants/seller";
import type { MessageRow } from "@/server/notices/messages/queue";
import type { Obstacle } from "@/server/notices/messages/routing";
import { destinationOf, obstacleTo, tellShopper } from "@/server/notices/messages/to-shopper";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { isPaying } from "./checkouts";
import { inDaytime } from "./state/reminders";
import type { Account, CustomerRow, InvoiceRow } from "./state/rows";
import { writeRequest } from "./wording";

/** How long a reminder waits for a payment that is under way. */
export const WAIT_FOR_PAYMENT = HOUR;

export async function whyUnreachable(tx: Tenant, customer: CustomerRow): Promise<string | undefined> {
  const to = destinationOf(customer);
  return to ? obstacleTo(tx, to) : "This customer has no phone number or email address.";
}

export async function assertReachable(tx: Tenant, customer: CustomerRow): Promise<void> {
  const why = await whyUnreachable(tx, customer);
  if (why) throw new AppError("customer_unreachable", why);
}

/** One invoice leads to its own page, and several to the customer's. */
export async function askToPay(
  tx: Tenant,
  { customer, settings }: Account,
  invoices: InvoiceRow[],
  purpose: (typeof BILLING_MESSAGES)[number],
): Promise<void> {
  const seller = await readSeller(tx);
  const t = LANGUAGES[customer.locale ?? settings.locale];
  const [only, ...others] = invoices;
  await tellShopper(tx, {
    purpose,
    email: customer.email,
    phone: customer.phone,
    t,
    path: only && others.length === 0 ? invoicePath(only.id) : portalPath(customer.portal_token),
    asksFor: { invoiceIds: invoices.map(({ id }) => id), amount: sum(invoices, ({ amount_due }) => amount_due) },
    write: (url) => writeRequest(t, seller, customer, invoices, url),
  });
}

/** A message can wait for days behind a paused channel, so what it asks for is looked at again just before it goes. */
export async function checkRequest(tx: Tenant, message: MessageRow): Promise<Obstacle | null> {
  const invoices = await selectOwn(tx, "invoices")
    .select(["customer_id", "amount_due"])
    .where("id", "in", message.invoice_ids)
    .execute();
  const [first] = invoices;
  if (!first || sum(invoices, ({ amount_due }) => amount_due) < (message.asks_for ?? 0))
    return { detail: "Not sent, because what it asked for has since been paid or withdrawn." };
  if (await isPaying(tx, first.customer_id))
    return { detail: "The customer is paying.", until: after(tx.now(), WAIT_FOR_PAYMENT) };
  // Only what a person has just sent by hand goes at night.
  const now = tx.now();
  const isByHand = inDaytime(message.created_at) > message.created_at;
  const isFresh = isByHand && now < after(message.created_at, HOUR);
  const until = inDaytime(now);
  return !isFresh && until > now ? { detail: "It waits for the morning.", until } : null;
}
