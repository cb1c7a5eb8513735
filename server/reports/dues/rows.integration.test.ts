import { expect, test } from "vitest";
import { addDays } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { creditFrom, describeCustomer } from "@/lib/dues";
import { LANGUAGES } from "@/lib/language/languages";
import { block } from "@/server/notices/messages/blocks";
import { readStatement } from "@/server/selling/customers/statement";
import { office } from "@/testing/billing";
import { useWorld } from "@/testing/world";
import { listJoiners } from "./joiners";
import { readLastDays } from "./last-days";
import { readMonthDue } from "./month-due";
import { readSilences } from "./silences";
import { markUndoings } from "./undoings";

const world = useWorld();
const dueIn = (days) => addDays(kathmanduDay(world.clock.now()), days);

async function begin() {
  const school = office(await world.shop());
  return { school, tenant: await school.tenant() };
}

test("a month's row asks for that month alone, and knows when older debts are paid first", async () => {
  const { school, tenant } = await begin();
  const sita = await school.customer();
  await school.invoice(sita, 100_000, { billing_month: "2083-08", due_date: dueIn(-30) });
  await school.invoice(sita, 150_000, { billing_month: "2083-09", due_date: dueIn(5) });
  await school.invoice(sita, 80_000, { billing_month: "2083-09", due_date: dueIn(6) });
  expect(await readMonthDue(tenant, sita.id, "2083-09")).toEqual({ amount: 230_000, hasOlder: true });
  expect(await readMonthDue(tenant, sita.id, "2083-08")).toEqual({ amount: 100_000, hasOlder: false });
  expect(await readMonthDue(tenant, sita.id, "2083-07")).toBeNull();
  expect(await readMonthDue(tenant, sita.id, "all")).toBeNull();
});

test.each([
  ["१,५००", 50_000],
  ["1000", 0],
  ["999", 0],
  ["x", 0],
  ["", 0],
])("%j against Rs 1,000 leaves %i paisa of credit", (typed, credit) => {
  expect(creditFrom(typed, 100_000)).toBe(credit);
});

test("a row says who has stopped reminders, and who cannot get any", async () => {
  const { school, tenant } = await begin();
  const customers = [
    await school.customer({ phone: "9841000001", email: null }),
    await school.customer({ phone: "9841000002", email: null }),
    await school.customer({ phone: null, email: null }),
  ];
  await block(tenant, { channel: "sms", address: customers[0].phone }, "stopped", null);
  expect([...(await readSilences(tenant, customers)).values()]).toEqual(["stopped", null, "no_address"]);
});

test("a subscription that ends with its period has that period's last day", async () => {
  const { school, tenant } = await begin();
  const sita = await school.customer();
  const { id } = await school.subscribe(sita, await school.plan());
  expect((await readLastDays(tenant, sita.id)).size).toBe(0);
  await school.ok(`POST /subscriptions/${id}/cancel`, { at_period_end: true });
  const [{ period_end }] = await school.all("/invoices");
  expect((await readLastDays(tenant, sita.id)).get(id)).toBe(period_end);
});

test("a group's question names those who have never been on the plan, up to ten", async () => {
  const { school, tenant } = await begin();
  const [plan, other] = [await school.plan(), await school.plan({ name: "Tuition plus" })];
  const join = async () => school.subscribe(await school.customer({ group: "8" }), plan);
  const [moved, gone] = [await join(), await join(), await join()];
  await school.ok(`PATCH /subscriptions/${moved.id}`, { plan_id: other.id });
  await school.ok(`POST /subscriptions/${gone.id}/cancel`, { at_period_end: false });
  await school.goTo(dueIn(35));
  expect(await listJoiners(tenant, plan.id)).toEqual([{ name: "8", joining: 0, names: [] }]);
  for (const name of "KJIHGFEDCBA") await school.customer({ group: "8", name });
  expect(await listJoiners(tenant, plan.id)).toEqual([{ name: "8", joining: 11, names: [..."ABCDEFGHIJ"] }]);
});

test.each([
  ["8", "In group “8” · 004"],
  ["Class 8", "Class 8 · 004"],
  [null, "004"],
])("the group %j reads as %s", (group, text) => {
  expect(describeCustomer(LANGUAGES.en, { group, reference: "004" })).toBe(text);
});

test("a statement tells an undo from a refund of the same payment", async () => {
  const { school, tenant } = await begin();
  const sita = await school.customer();
  const payment = await school.cash(await school.invoice(sita, 100_000));
  await school.refund(payment, { amount: 10_000 });
  await school.ok(`POST /payments/${payment.id}/undo`);
  const lines = await markUndoings(tenant, await readStatement(tenant, sita.id));
  expect(lines.map(({ type }) => type)).toEqual(["invoice", "payment", "refund", "undo"]);
});
