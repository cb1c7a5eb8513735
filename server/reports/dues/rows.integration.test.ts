import { expect, test } from "vitest";
import { addDays } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { creditFrom } from "@/lib/dues";
import { office } from "@/testing/billing";
import { useWorld } from "@/testing/world";
import { readMonthDue } from "./month-due";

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
