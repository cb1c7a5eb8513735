import { after, DAY, HOUR, kathmanduDay, MINUTE, startOfKathmanduDay } from "@/lib/dates";
import { paisa } from "@/lib/money";
import { dayOfMonth, placeOf } from "@/lib/months";
import { isRecorded } from "@/lib/recorded-methods";
import type { App } from "@/server/platform/app";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { changeAccount, NO_STEP } from "@/server/selling/billing/change";
import { collect, recordPayment } from "@/server/selling/billing/collect";
import type { Account } from "@/server/selling/billing/state/rows";
import { receiveReturn } from "@/server/selling/checkout/receive-return";
import { createCustomer } from "@/server/selling/customers/manage";
import { createSubscription } from "@/server/selling/subscriptions/manage";
import { createPlan } from "@/server/selling/subscriptions/plans";
import { goToProvider, onStage, type Stage } from "./stage";
import { MONTHS, PUPILS, type Pupil, SAMPLE_PLANS } from "./tuition";

const metadata = { sample: true };

/** A running worker, whose clock is not ours, would bill every month at once. This puts it off until all is played. */
async function putOffWorker({ tenant, now }: Stage, customerId: string): Promise<void> {
  const next_work_at = after(now, 10 * MINUTE);
  await updateOwn(tenant, "customers", { id: customerId }).set({ next_work_at }).execute();
}

function changeQuietly<T>(stage: Stage, customerId: string, change: (tx: Tenant) => Promise<T>): Promise<T> {
  return inTransaction(stage.tenant, async (tenant) => {
    const result = await change(tenant);
    await putOffWorker({ ...stage, tenant }, customerId);
    return result;
  });
}

function catchUp(stage: Stage, customerId: string): Promise<Account> {
  return changeQuietly(stage, customerId, (tx) => changeAccount(tx, customerId, NO_STEP));
}

async function enrol(stage: Stage): Promise<Map<string, Pupil>> {
  const { tenant } = stage;
  const plans = {
    tuition: await createPlan(tenant, SAMPLE_PLANS.tuition),
    english: await createPlan(tenant, SAMPLE_PLANS.english),
  };
  const pupils = new Map<string, Pupil>();
  for (const pupil of PUPILS) {
    const { name, group, reference, phone, plan, discount } = pupil;
    const { id } = await createCustomer(tenant, { name, group, reference, phone, metadata });
    await changeQuietly(stage, id, (tx) =>
      createSubscription(tx, { customer_id: id, plan_id: plans[plan].id, discount }),
    );
    pupils.set(id, pupil);
  }
  return pupils;
}

async function pay(stage: Stage, customerId: string, way: Pupil["way"], rupees: "all" | number): Promise<void> {
  const { tenant } = stage;
  const { customer } = await catchUp(stage, customerId);
  const amount = rupees === "all" ? customer.amount_due : paisa(rupees * 100);
  if (amount === 0) return;
  const target = { customerId, invoiceId: null };
  const { id } = await changeQuietly(stage, customerId, (tx) =>
    isRecorded(way) ? recordPayment(tx, target, { amount, method: way }) : collect(tx, target, { amount }),
  );
  // Or the worker would expire it while it is being paid.
  const expires_at = after(stage.now, HOUR);
  await updateOwn(tenant, "payments", { id }).set({ metadata, expires_at }).execute();
  if (isRecorded(way)) return;
  const { page } = await goToProvider(stage, id, way);
  await receiveReturn(tenant.app, new URL(await stage.post(page, { action: "pay" })));
  await putOffWorker(stage, customerId);
}

async function playMonths(stage: Stage): Promise<void> {
  const { tenant, now, setClock } = stage;
  const firstMonth = placeOf("bs", kathmanduDay(now)).month - MONTHS + 1;
  const startOf = (month: number): Date => startOfKathmanduDay(dayOfMonth("bs", firstMonth + month, 1));
  setClock(startOf(0));
  const pupils = await enrol(stage);
  for (let month = 0; month < MONTHS; month++) {
    setClock(startOf(month));
    for (const id of pupils.keys()) await catchUp(stage, id);
    for (const [index, [id, { way, pays }]] of [...pupils].entries()) {
      // Three families a day, in office hours. Early in a month, those whose day is still ahead pay now.
      const time = after(startOf(month), Math.floor(index / 3) * DAY + 11 * HOUR + index * 25 * MINUTE);
      setClock(new Date(Math.min(+time, +now)));
      const rupees = pays[month];
      if (rupees) await pay(stage, id, way, rupees);
    }
  }
  setClock(now);
  for (const id of pupils.keys()) await changeAccount(tenant, id, NO_STEP);
}

/** Adds a tuition centre with a few months of fees to test mode, unless that has customers. Answers how many it added. */
export function fillWithBilling(app: App, merchantId: string): Promise<number> {
  return onStage(app, merchantId, async (stage) => {
    if (await selectOwn(stage.tenant, "customers").select("id").limit(1).executeTakeFirst()) return 0;
    await playMonths(stage);
    return PUPILS.length;
  });
}
