// Orders that are billed: classes on a monthly plan, invoices, and cash at the office.

import { setTimeout as delay } from "node:timers/promises";
import { after, DAY, kathmanduDay } from "@/lib/dates";
import type { Customer } from "@/lib/schemas/customer";
import type { Batch, Invoice } from "@/lib/schemas/invoice";
import type { Payment } from "@/lib/schemas/payment";
import type { Plan } from "@/lib/schemas/subscription";
import type { Dice } from "./dice";
import { type Deeds, TUITION } from "./records";
import { Refused, type Shop } from "./shop";

const CLASS_SIZE = 5;
/** More than a request bills by itself, so that the workers bill the rest. One class of a long run has this many. */
const LARGE_CLASS = 340;
const LATE = { days: 3, feeEach: 500 };
/** A class is billed some twenty times, so that several payments meet on one account. */
const ORDERS_PER_CLASS = 600;
/** A plan starts this many months back, so it has one invoice more than that. */
const MONTHS_BEHIND = 2;

/** Dealt in turn, so that the shortest run has each. */
const STEPS = ["void", "write_off", "cash", null, null, null] as const;

let steps = 0;
const classes = new Map<string, Promise<Customer[]>>();

async function enrol(shop: Shop, group: string, size: number, deeds: Deeds): Promise<Customer[]> {
  const pupils: Customer[] = [];
  while (pupils.length < size)
    pupils.push(await shop.insist<Customer>("/customers", { name: `Pupil ${pupils.length + 1}`, group }));
  const plan = await shop.insist<Plan>("/plans", { name: "Tuition", amount: TUITION, calendar: "ad" });
  const start = new Date(`${kathmanduDay(new Date()).slice(0, 7)}-01`);
  start.setUTCMonth(start.getUTCMonth() - MONTHS_BEHIND);
  await shop.insist<Batch>("/subscription_batches", { group, plan_id: plan.id, start_date: kathmanduDay(start) });
  for (const { id } of pupils) deeds.subscribedFrom.set(id, kathmanduDay(start));
  return pupils;
}

function classOf(shop: Shop, order: number, deeds: Deeds): Promise<Customer[]> {
  const group = `Class ${Math.floor(order / ORDERS_PER_CLASS) + 1} of ${shop.merchant.id}`;
  const isLarge = order >= ORDERS_PER_CLASS && ![...classes.keys()].some((name) => name.startsWith("Class 2 "));
  const pupils = classes.get(group) ?? enrol(shop, group, isLarge ? LARGE_CLASS : CLASS_SIZE, deeds);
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
  const [isLate, vat_rate, step] = [dice.chance(0.2), dice.pick([0, 13]), STEPS[steps++ % STEPS.length]];
  const invoice = await shop.insist<Invoice>("/invoices", {
    customer_id,
    memo: `order-${order}`,
    lines: [{ description: "Exam fee", amount, vat_rate }],
    due_date: isLate ? kathmanduDay(after(new Date(), -LATE.days * DAY)) : null,
    late_fee_rule: isLate ? { type: "daily", amount: LATE.feeEach } : null,
  });
  const least = amount + Math.round((amount * vat_rate) / 100);
  // A run may pass midnight.
  const most = least + (isLate ? (LATE.days + 1) * LATE.feeEach : 0);
  deeds.invoiced.set(invoice.id, { least, most, mayBe: step === "write_off" ? "uncollectible" : (step ?? undefined) });
  const ofInvoice = dice.chance(0.7)
    ? await shop.insist<Payment>(`/invoices/${invoice.id}/payments`, { amount }).catch(unlessSettled)
    : undefined;
  const payment = ofInvoice ?? (await shop.insist<Payment>(`/customers/${customer_id}/payments`, { amount }));

  const waitMs = dice.between(0, 500);
  async function meanwhile(): Promise<unknown> {
    if (!step) return;
    await delay(waitMs);
    if (step === "cash") return takeCash(shop, customer_id, amount, deeds);
    return shop.insist(`/invoices/${invoice.id}/${step}`).catch(unlessSettled);
  }
  return { payment, meanwhile };
}
