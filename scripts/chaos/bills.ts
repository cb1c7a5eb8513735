// Orders that are billed: classes on a monthly plan, invoices, and cash at the office.

import { setTimeout as delay } from "node:timers/promises";
import { after, DAY, kathmanduDay } from "@/lib/dates";
import type { Customer } from "@/lib/schemas/customer";
import type { Batch, Invoice } from "@/lib/schemas/invoice";
import type { Payment } from "@/lib/schemas/payment";
import type { Plan } from "@/lib/schemas/subscription";
import type { Dice } from "./dice";
import type { Deeds } from "./records";
import { Refused, type Shop } from "./shop";

const CLASS_SIZE = 5;
/** A class is billed some twenty times, so that several payments meet on one account. */
const ORDERS_A_CLASS = 600;
/** A plan starts this many months back, so it has one invoice more than that. */
const MONTHS_BEHIND = 2;

const classes = new Map<string, Promise<Customer[]>>();

async function enrol(shop: Shop, group: string, deeds: Deeds): Promise<Customer[]> {
  const pupils: Customer[] = [];
  while (pupils.length < CLASS_SIZE)
    pupils.push(await shop.insist<Customer>("/customers", { name: `Pupil ${pupils.length + 1}`, group }));
  const plan = await shop.insist<Plan>("/plans", { name: "Tuition", amount: 50_000, calendar: "ad" });
  const start = new Date(`${kathmanduDay(new Date()).slice(0, 7)}-01`);
  start.setUTCMonth(start.getUTCMonth() - MONTHS_BEHIND);
  await shop.insist<Batch>("/subscription_batches", { group, plan_id: plan.id, start_date: kathmanduDay(start) });
  for (const { id } of pupils) deeds.subscribedFrom.set(id, kathmanduDay(start));
  return pupils;
}

function classOf(shop: Shop, order: number, deeds: Deeds): Promise<Customer[]> {
  const group = `Class ${Math.floor(order / ORDERS_A_CLASS) + 1} of ${shop.merchant.id}`;
  const pupils = classes.get(group) ?? enrol(shop, group, deeds);
  classes.set(group, pupils);
  return pupils;
}

/** Another payment on the same account may have settled the invoice first. */
function unlessSettled(error: unknown): undefined {
  if (!(error instanceof Refused && ["invoice_not_open", "invalid_request"].includes(error.code))) throw error;
}

async function takeCash(shop: Shop, customerId: string, amount: number, deeds: Deeds): Promise<void> {
  const path = `/customers/${customerId}/record_payment`;
  const { attempts } = await shop.insist<Payment>(path, { amount, method: "cash" });
  for (const { id: attemptId } of attempts)
    deeds.cash.push({
      attemptId,
      provider: "cash",
      paisa: amount,
      returned: 0,
      fee: 0,
      wasWithMerchant: true,
      isReversed: false,
    });
}

export interface Bill {
  /** A checkout for the invoice, or for all that its customer owes. */
  payment: Payment;
  /** What the office does while the shopper may already be at the provider. */
  meanwhile(): Promise<unknown>;
}

export async function openBill(shop: Shop, order: number, amount: number, deeds: Deeds, dice: Dice): Promise<Bill> {
  const { id: customer_id } = dice.pick(await classOf(shop, order, deeds));
  const isLate = dice.chance(0.2);
  const invoice = await shop.insist<Invoice>("/invoices", {
    customer_id,
    memo: `order-${order}`,
    lines: [{ description: "Exam fee", amount, vat_rate: dice.pick([0, 13]) }],
    due_date: isLate ? kathmanduDay(after(new Date(), -3 * DAY)) : null,
    late_fee_rule: isLate ? { type: "daily", amount: 500 } : null,
  });
  deeds.invoiced.add(invoice.id);
  const ofInvoice = dice.chance(0.7)
    ? await shop.insist<Payment>(`/invoices/${invoice.id}/payments`, { amount }).catch(unlessSettled)
    : undefined;
  const payment = ofInvoice ?? (await shop.insist<Payment>(`/customers/${customer_id}/payments`, { amount }));

  const step = dice.pick(["void", "write_off", "cash", null, null, null, null, null]);
  const waitMs = dice.between(0, 500);
  async function meanwhile(): Promise<unknown> {
    if (!step) return;
    await delay(waitMs);
    if (step === "cash") return takeCash(shop, customer_id, amount, deeds);
    return shop.insist(`/invoices/${invoice.id}/${step}`).catch(unlessSettled);
  }
  return { payment, meanwhile };
}
