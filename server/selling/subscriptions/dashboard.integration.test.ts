import { expect, test } from "vitest";
import * as plans from "@/app/(site)/dashboard/[merchant]/[mode]/plans/actions";
import { saveRemindersAction } from "@/app/(site)/dashboard/[merchant]/[mode]/reminders/actions";
import { addDays } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { invoicesAtOnce } from "@/lib/plans";
import { listJoiners } from "@/server/reports/dues/joiners";
import { office } from "@/testing/billing";
import { useWorld } from "@/testing/world";
import { listSubscribers } from "./subscribers";

const world = useWorld();
const today = () => kathmanduDay(world.clock.now());

async function begin() {
  const shop = office(await world.shop());
  return { shop, owner: await shop.member() };
}

const FORM = {
  ...{ name: "Bus", amount: "१,५००", kind: "dues", calendar: "bs", interval_months: "1" },
  ...{ "late_fee.type": "flat", "late_fee.amount": "50", "skip_bs[]": ["6"], "skip_ad[]": ["1", "2"] },
};

test.each([
  [{}, { amount: 150_000, late_fee: { type: "flat", amount: 5000 }, skip_months: [6] }],
  [{ calendar: "ad" }, { skip_months: [1, 2] }],
  [{ interval_months: "3" }, { late_fee: { amount: 5000 }, skip_months: [] }],
  [
    { kind: "prepaid", "late_fee.amount": "x" },
    { late_fee: null, skip_months: [] },
  ],
])("a plan's form with %j keeps only the fields that it shows", async (fields, stored) => {
  const { shop, owner } = await begin();
  await owner.act(plans.createPlanAction, { ...FORM, ...fields });
  expect(await shop.all("/plans")).toMatchObject([stored]);
});

test("emptying a plan's fields clears them", async () => {
  const { shop, owner } = await begin();
  const { id } = await shop.plan({ vat_rate: 13, skip_months: [2], late_fee: { type: "flat", amount: 100 } });
  await owner.act(plans.editPlanAction, { ...FORM, id, vat_rate: "", "late_fee.type": "none", "skip_bs[]": [] });
  expect(await shop.ok(`GET /plans/${id}`)).toMatchObject({ vat_rate: 0, skip_months: [], late_fee: null });
});

test.each([
  [{}, 0],
  [{}, 1],
  [{ skip_months: [1, 3, 5, 7, 9, 11] }, -200],
  [{ calendar: "ad", interval_months: 3 }, -400],
  [{ kind: "prepaid" }, -100],
])("the question for a plan of %j that starts in %i days counts what is then billed", async (terms, days) => {
  const { shop, owner } = await begin();
  const [plan, start_date] = [await shop.plan(terms), addDays(today(), days)];
  const [first] = [await shop.customer({ group: "5" }), await shop.customer({ group: "5", name: "asha" })];
  await shop.subscribe(first, plan, { start_date: addDays(today(), 5) });
  const tenant = await shop.tenant();
  expect(await listJoiners(tenant, plan.id)).toEqual([{ name: "5", joining: 1, names: ["asha"] }]);
  const { notice } = await owner.act(plans.subscribeGroupAction, { plan_id: plan.id, group: "5", start_date });
  expect(notice).toBe("1 customer is now on this plan.");
  expect(await shop.all("/invoices")).toHaveLength(invoicesAtOnce(plan, start_date, 0, today()));
  expect((await listSubscribers(tenant, plan, { page: 1 })).data).toMatchObject([
    { name: "asha" },
    { name: first.name },
  ]);
});

test("a form that is sent twice starts one subscription", async () => {
  const { shop, owner } = await begin();
  const form = { customer_id: (await shop.customer()).id, plan_id: (await shop.plan()).id, start_date: today() };
  const discount = { "discount.type": "percent", "discount.percent": "25%", "discount.amount": "x" };
  await Promise.all([1, 2].map(() => owner.act(plans.startSubscriptionAction, { ...form, ...discount, once: "a" })));
  expect(await shop.all("/subscriptions")).toMatchObject([{ discount: { percent: 25 } }]);
});

test("reminders are typed as lists of days, of which there can be six", async () => {
  const { shop, owner } = await begin();
  const save = (fields) => owner.act(saveRemindersAction, { locale: "ne", ...fields });
  await save({ before: "५, 1", on_the_day: "on", after: "7 1 7" });
  const saved = { reminder_days: [-5, -1, 0, 1, 7], send_new_invoices: false, locale: "ne" };
  expect(await shop.ok("GET /billing_settings")).toEqual(saved);
  expect((await save({ before: "31", after: "x" })).complaints).toEqual({
    before: "must be at most 30",
    after: "must be a whole number",
  });
  expect((await save({ before: "1 2 3 4", after: "1 2 3" })).complaints).toHaveProperty("after");
});
