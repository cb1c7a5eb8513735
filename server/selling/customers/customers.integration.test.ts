import { expect, test } from "vitest";
import { office, POUSH_1 } from "@/testing/billing";
import { useWorld } from "@/testing/world";
import { importCustomers } from "./import";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "1000000" }, { startsAt: POUSH_1 });
const newOffice = async () => office(await world.shop());
const BLANK = { phone: null, email: null, reference: null, group: null, plan: null, discount: null, opening_due: null };
const bring = async (shop, rows, options = {}) =>
  importCustomers(
    await shop.tenant(),
    rows.map((fields, index) => ({ row: index + 2, ...BLANK, ...fields })),
    options,
  );
const PHONE = "+9779841000001";

test("siblings share a phone, and no two customers share a reference", async () => {
  const shop = await newOffice();
  const [sita, gita] = [await shop.customer({ reference: "5a-12" }), await shop.customer({ name: "Gita" })];
  expect(await shop.all("/customers?phone=984-1000001")).toMatchObject([{ id: sita.id }, { id: gita.id }]);
  const headers = { "idempotency-key": "one" };
  for (const call of [
    shop.api("POST /customers", { name: "Ram", reference: "5A-12" }, headers),
    shop.api(`PATCH /customers/${gita.id}`, { reference: "5a-12" }),
  ])
    expect((await call).body.error).toMatchObject({ code: "reference_taken", param: "reference" });
  expect(await shop.ok(`PATCH /customers/${sita.id}`, { phone: null, group: "6" })).toMatchObject({
    name: "Sita Sharma",
    phone: null,
    group: "6",
    reference: "5a-12",
  });
  expect((await shop.ok(`POST /customers/${sita.id}/replace_portal_url`)).portal_url).not.toBe(sita.portal_url);
});

test("a list brings plans and opening dues, and bringing it again, even at once, changes nothing", async () => {
  const shop = await newOffice();
  await shop.plan();
  const rows = [
    { name: "Sita", phone: PHONE, reference: "1", plan: "tuition", opening_due: 30_000 },
    { name: "Gita", phone: PHONE, plan: "Tuition", discount: { percent: 50 } },
    { name: "Ram", group: "5" },
    { name: "Ram", group: "6" },
  ];
  expect(await bring(shop, rows, { dryRun: true })).toMatchObject({ created: 4, subscriptions: 2, openingDues: 1 });
  expect(await shop.all("/customers")).toEqual([]);
  const results = await Promise.all([bring(shop, rows), bring(shop, rows)]);
  expect(results.map(({ created, unchanged }) => `${created} ${unchanged}`).sort()).toEqual(["0 4", "4 0"]);
  expect((await shop.all("/customers")).map(({ amount_due }) => amount_due)).toEqual([180_000, 75_000, 0, 0]);

  // Nor does it bring back what has since been ended.
  await shop.ok(`POST /subscriptions/${(await shop.all("/subscriptions"))[0].id}/cancel`);
  await shop.ok(`POST /invoices/${(await shop.all("/invoices"))[0].id}/void`);
  const before = await shop.all("/events");
  expect(await bring(shop, rows)).toMatchObject({ unchanged: 4, problems: [] });
  expect(await shop.all("/events")).toEqual(before);
});

test("next year's list moves pupils up, and an empty cell erases nothing", async () => {
  const shop = await newOffice();
  await bring(shop, [
    { name: "Sita", phone: PHONE, group: "5", email: "sita@example.com" },
    { name: "Hari Thapa", reference: "7", group: "5" },
  ]);
  const result = await bring(shop, [
    { name: "Sita", phone: PHONE, group: "6", reference: "8" },
    { name: "Hari Bahadur Thapa", reference: "7", group: "6" },
  ]);
  expect(result).toMatchObject({ created: 0, updated: 2 });
  expect(await shop.all("/customers")).toMatchObject([
    { group: "6", reference: "8", email: "sita@example.com" },
    { group: "6", name: "Hari Bahadur Thapa" },
  ]);
});

test("one bad row stores nothing, and each is named", async () => {
  const shop = await newOffice();
  await bring(shop, [
    { name: "Sita", phone: PHONE, reference: "1" },
    { name: "Maya", reference: "2", opening_due: 500 },
  ]);
  const { problems } = await bring(shop, [
    { name: "New" },
    { name: "Gita", phone: PHONE, reference: "1" },
    { name: "Maya", reference: "2", opening_due: 600 },
    { name: "Ram", plan: "Bus" },
    { name: "new" },
  ]);
  expect(problems.map(({ row, message }) => `${row} ${message.split(". ")[0]}`)).toEqual([
    "3 1 is already the reference of Sita",
    "4 This customer's dues are already here, and would count twice",
    "5 There is no plan called Bus",
    "6 This is the same customer as row 2",
  ]);
  expect(await shop.all("/customers")).toHaveLength(2);
});

test("a pupil who moves up changes plan, and another list adds one beside it", async () => {
  const shop = await newOffice();
  for (const [name, amount] of [
    ["Class 5", 150_000],
    ["Class 6", 200_000],
    ["Bus", 30_000],
  ])
    await shop.plan({ name, amount });
  const pupil = (group, plan) => [{ name: "Sita", reference: "1", group, plan }];
  await bring(shop, pupil("5", "Class 5"));
  expect(await bring(shop, pupil("6", "Class 6"))).toMatchObject({ subscriptions: 0, planChanges: 1 });
  await shop.goTo("2027-01-15");
  expect(await bring(shop, pupil("6", "Class 5"))).toMatchObject({ unchanged: 1 });
  expect(await bring(shop, pupil("6", "Bus"))).toMatchObject({ subscriptions: 1, secondPlans: 1 });
  expect((await shop.all("/invoices")).map(({ total_amount }) => total_amount)).toEqual([150_000, 200_000, 30_000]);
});

test.each([
  [
    { name: "Ram Bahadur Thapa", reference: "12" },
    { name: "Ram Prasad Koirala", reference: "12" },
    "already the reference",
  ],
  [
    { name: "Ram", group: "5", phone: PHONE },
    { name: "Ram", group: "5", phone: "+9779841000002" },
    "with another phone",
  ],
])("%j and then %j are neither merged nor doubled", async (first, second, cause) => {
  const shop = await newOffice();
  await bring(shop, [first]);
  expect((await bring(shop, [second])).problems).toEqual([{ row: 2, message: expect.stringContaining(cause) }]);
});

test("a list that is brought again once there is a plan gives its discounts, from the next period", async () => {
  const shop = await newOffice();
  const rows = [{ name: "Ram", group: "5", discount: { percent: 10 } }];
  await bring(shop, rows);
  const { id: planId } = await shop.plan();
  await shop.ok("POST /subscription_batches", { group: "5", plan_id: planId });
  expect([(await bring(shop, rows, { planId })).updated, (await bring(shop, rows, { planId })).updated]).toEqual([
    1, 0,
  ]);
  await shop.goTo("2027-01-15");
  expect((await shop.all("/invoices")).map(({ total_amount }) => total_amount)).toEqual([150_000, 135_000]);
});
