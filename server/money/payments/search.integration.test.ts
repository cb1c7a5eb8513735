import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { sql } from "kysely";
import { beforeAll, expect, test } from "vitest";
import { GET as feed } from "@/app/(site)/dashboard/[merchant]/[mode]/feeds/[feed]/route";
import { GET as exportCsv } from "@/app/(site)/dashboard/[merchant]/[mode]/payments/export/route";
import { GET as search } from "@/app/(site)/dashboard/[merchant]/[mode]/search/route";
import { spellDate, toBs } from "@/lib/calendar";
import { after, DAY, kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import { inTransaction } from "@/server/platform/tenant";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { createPayment } from "./create";
import { listPayments } from "./queries";

const world = useWorld();
let shop, member, sita, ram, refund, event;

function get(handler, query, visitor = member) {
  const params = Promise.resolve({ merchant: shop.merchantId, mode: "test", feed: "payments" });
  return visitor.run(() => handler(new Request(`${world.url}?${new URLSearchParams(query)}`), { params }));
}
const find = async (query) => (await (await get(feed, query)).json()).list.data.map(({ id }) => id);

beforeAll(async () => {
  shop = await world.shop();
  member = await shop.member("viewer");
  const details = {
    reference: "Order-10",
    customer: { name: "Sita Gurung", email: "Sita@Example.com", phone: "9812345678" },
  };
  sita = await shop.paid({ ...details, description: '=HYPERLINK("x"), "चिया"\nline two' });
  await (await world.shop()).paid(details);
  await (await world.shop("live", shop.merchantId)).paid(details);
  world.clock.set(after(startOfKathmanduDay(kathmanduDay(world.clock.now())), DAY));
  ram = await shop.payment({ reference: "00123456789012345678", customer: { name: "राम गुरुङ Gurung" } });
  await shop.payment({ reference: "order-100" });
  refund = await shop.ok("POST /refunds", { payment_id: sita.id });
  [event] = (await shop.ok("GET /events")).data;
});

test("one box finds a payment by any of its ids, references and customer details", async () => {
  const typed = [
    ...[sita.id, sita.id.slice(4), ` ${sita.checkout_url}\n`, sita.attempts[0].id, refund.id, event.id],
    ...[sita.provider_reference, sita.provider_reference.toLowerCase(), "order-10", "ORDER 10"],
    ...["9812345678", "+977 981-2345678", "९८१२३४५६७८", "98123", "sita@example.com", "sita@", "gurung SITA", "sit"],
  ];
  for (const q of typed) expect(await find({ q }), q).toEqual([sita.id]);
  expect([
    await find({ q: "gurung" }),
    await find({ q: "राम" }),
    await find({ q: "gurung", status: "pending" }),
  ]).toEqual([[ram.id, sita.id], [ram.id], [ram.id]]);
});

test("a search pages through its matches once each, whatever else filters them", async () => {
  const made = [];
  for (const name of ["Maya Rai", "Maya Lama", "Mayalu Rai", "Maya Rai", "Maya Mayalu Rai", "Maya Rai"])
    made.unshift((await shop.payment({ customer: { name } })).id);
  await shop.ok(`POST /payments/${made[5]}/cancel`);
  async function walk(query) {
    const { data, has_more } = (await (await get(feed, { ...query, limit: 2 })).json()).list;
    const found = data.map(({ id }) => made.indexOf(id));
    return has_more ? [...found, ...(await walk({ ...query, starting_after: data.at(-1).id }))] : found;
  }
  expect(await walk({ q: "may" })).toEqual([0, 1, 2, 3, 4, 5]);
  expect(await walk({ q: "rai maya" })).toEqual([0, 1, 2, 5]);
  expect(await walk({ q: "rai maya", status: "canceled" })).toEqual([5]);
});

test.each(["%", "_", "'; drop table payments --", "sita nobody", "\\"])(
  "%j is only text, and finds nothing",
  async (q) => {
    expect(await find({ q })).toEqual([]);
  },
);

test("an id with a page of its own leads there", async () => {
  const { endpoint } = await shop.listen();
  expect((await get(search, { q: ` ${endpoint.id} ` })).redirect).toBe(
    `/dashboard/${shop.merchantId}/test/webhooks/${endpoint.id}`,
  );
  expect((await get(search, { q: "a&b" })).redirect).toBe(`/dashboard/${shop.merchantId}/test/payments?q=a%26b`);
});

test("a range may be typed in either calendar, and a bad one is explained", async () => {
  const day = kathmanduDay(sita.created_at);
  for (const typed of [day, spellDate(toBs(day))]) expect(await find({ from: typed, to: typed })).toEqual([sita.id]);
  expect(await find({ period: "today", q: "gurung" })).toEqual([ram.id]);
  expect((await (await get(feed, { from: "01/02/2026" })).json()).error).toMatch(/^from can be read two ways/);
});

test("the export holds the current filter, in both calendars, with nothing that Excel would run or round", async () => {
  const bytes = Buffer.from(await (await get(exportCsv, { q: "gurung" })).arrayBuffer());
  expect(bytes.subarray(0, 3).toString("hex")).toBe("efbbbf");
  const day = kathmanduDay(ram.created_at);
  expect(parse(bytes, { bom: true, columns: true })).toMatchObject([
    {
      "Order reference": "00123456789012345678\t",
      "Customer name": "राम गुरुङ Gurung",
      "Created (AD)": `${day} 00:00:00`,
      "Created (BS)": `${spellDate(toBs(day))}\t`,
    },
    { Description: `'=HYPERLINK("x"), "चिया"\nline two`, "Customer phone": "9812345678\t", "Total (Rs)": "113.00" },
  ]);
});

test("an export of more than one batch has every row once, and is closed to strangers", async () => {
  const tenant = await shop.tenant();
  await Promise.all(Array.from({ length: 1001 }, () => createPayment(tenant, { amount: 500, reference: "bulk" })));
  const rows = parse(await (await get(exportCsv, { q: "bulk" })).text(), { columns: true });
  expect([rows.length, new Set(rows.map((row) => row["Payment ID"])).size]).toEqual([1001, 1001]);
  expect(await get(exportCsv, {}, newVisitor())).toEqual({ redirect: "/sign-in" });
  expect(await get(exportCsv, {}, await world.user())).toEqual({ notFound: true });
});

test("the start of a word finds a rare word behind a common one", async () => {
  const tenant = await shop.tenant();
  await Promise.all(
    Array.from({ length: 301 }, () => createPayment(tenant, { amount: 500, customer: { name: "Harka" } })),
  );
  const rare = await shop.payment({ customer: { name: "Harsha" } });
  expect((await find({ q: "har" }))[0]).toBe(rare.id);
});

test("a payment is found by its item, its address, its amount in rupees and the end of its phone", async () => {
  const { id } = await shop.payment({
    amount: 500_000,
    description: "❤️Kurta, red",
    shipping_address: "Lakeside-6,\nPokhara",
    customer: { phone: "9800004321" },
  });
  const odd = await shop.payment({ amount: 113_050, reference: "order-77" });
  for (const q of ["kurta", "Pokhara", "pokh", "red kurta", "5000", "Rs 5,000", "रु ५०००", "5000.00", "4321", "४३२१"])
    expect(await find({ q }), q).toEqual([id]);
  expect([await find({ q: "1,130.50" }), await find({ q: "1130" })]).toEqual([[odd.id], []]);
  expect([await find({ q: "kurta 4321" }), await find({ q: "500000" })]).toEqual([[], []]);
});

test("the export's name has its period, and its order columns come last", async () => {
  const name = async (query) => /"(.*)"/.exec((await get(exportCsv, query)).headers.get("content-disposition"))[1];
  const today = kathmanduDay(world.clock.now());
  expect([
    await name({ from: "2026-01-01", to: "5 Magh 2082" }),
    await name({ period: "today" }),
    await name({}),
  ]).toEqual([
    "payments-test-2026-01-01-to-2026-01-19.csv",
    `payments-test-${today}.csv`,
    `payments-test-up-to-${today}.csv`,
  ]);
  const [header, row] = parse(await (await get(exportCsv, { q: "pokhara" })).text());
  expect([row[23], ...header.slice(25, 27)]).toEqual([
    "Lakeside-6,\nPokhara",
    "Received, less refunds (Rs)",
    "Variant",
  ]);
});

test("the migration splits text as a new payment's is split", async () => {
  const own = await world.shop("live");
  const tenant = await own.tenant();
  const blocks = [
    [0x01, 0xff],
    [0x900, 0x97f],
    [0x2000, 0x2064],
    [0x20a0, 0x20c0],
    [0x2600, 0x27bf],
    [0x1f300, 0x1f64f],
  ];
  const letters = blocks.flatMap(([from, to]) =>
    Array.from({ length: to - from + 1 }, (_, at) => String.fromCodePoint(from + at)),
  );
  const texts = Array.from({ length: Math.ceil(letters.length / 5) }, (_, at) =>
    letters
      .slice(at * 5, at * 5 + 5)
      .map((letter, place) => `${place}${letter}x`)
      .join(" "),
  );
  for (const description of [
    ...texts,
    "गर्\u200dयो ❤️Kurta ＸＬ 👩\u200d👧",
    "a b c d e f g h i j k l m n o p q r s t u v",
    "",
  ])
    await createPayment(tenant, { amount: 12_345, description, shipping_address: "पोखरा-६। Lakeside" });

  const terms = () =>
    world.app.db
      .selectFrom("search_terms")
      .select(["payment_id", "term"])
      .where("merchant_id", "=", own.merchantId)
      .orderBy("seq")
      .orderBy("term")
      .execute();
  const made = await terms();
  await world.app.db.deleteFrom("search_terms").execute();
  const migration = readFileSync("supabase/migrations/20261222002000_search_more.sql", "utf8");
  await world.app.db.transaction().execute((db) => sql.raw(migration).execute(db));
  expect(await terms()).toEqual(made);
});

test("a payment is found by its present tracking, and by either spelling of a nasal", async () => {
  const { id } = await shop.paid({ shipping_address: "काठमाडौं", customer: { name: "चाँदनी" } });
  const track = (tracking) => shop.ok(`POST /payments/${id}/fulfillment`, { status: "shipped", tracking });
  await track("Pathao 777001");
  await track("NCM 12345");
  for (const q of ["NCM 12345", "काठमाडौँ", "चांदनी"]) expect(await find({ q })).toEqual([id]);
  expect(await find({ q: "777001" })).toEqual([]);
});

test("common words are found together, and with a rare status, page after page", async () => {
  const own = await world.shop("live");
  const tenant = await own.tenant();
  const names = ["Sita Rai", "Hari Rai", "Sita Thapa", "Hari Thapa"];
  const made = [];
  for (let count = 0; count < 604; count++)
    made.push(await createPayment(tenant, { amount: 10_000, customer: { name: names[count % 4] } }));
  await own.ok(`POST /payments/${made[4].id}/cancel`);
  const find = async (filter) =>
    (await inTransaction(tenant, (tx) => listPayments(tx, { limit: 100, ...filter }))).data.map(({ id }) => id);

  const wanted = made.flatMap(({ id }, count) => (count % 4 === 0 ? [id] : [])).reverse();
  const first = await find({ q: "rai sita" });
  expect([...first, ...(await find({ q: "rai sita", starting_after: first.at(-1) }))]).toEqual(wanted);
  expect([await find({ q: "Sita Hari" }), await find({ q: "Sita", status: "canceled" })]).toEqual([[], [made[4].id]]);
});

test("a sandbox reset takes its payments' terms with it", async () => {
  const own = await world.shop("test");
  await own.payment({ reference: "10" });
  await own.ok("POST /sandbox/reset");
  const { id } = await own.payment({ reference: "100" });
  expect((await listPayments(await own.tenant(), { q: "10", limit: 10 })).data).toMatchObject([{ id }]);
});
