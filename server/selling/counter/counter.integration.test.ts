import { sql } from "kysely";
import { expect, test } from "vitest";
import { checkSaleAction, ringUpAction } from "@/app/(site)/counter/[merchant]/[mode]/actions";
import CounterPage from "@/app/(site)/counter/[merchant]/[mode]/page";
import { GET } from "@/app/(site)/counter/[merchant]/[mode]/view/route";
import Entrance from "@/app/(site)/dashboard/page";
import { DAY, MINUTE, SECOND } from "@/lib/dates";
import { asUser } from "@/server/accounts/auth/member";
import { actAtProvider, postForm, visit } from "@/testing/shopper";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";

const world = useWorld();
const DASHBOARD = import.meta.glob("@/app/**/dashboard/*/*/**/{page.tsx,route.ts}", { eager: true });

async function begin(rails = ["nepalpay"], mode = "live") {
  const shop = await world.shop(mode);
  for (const rail of rails) await shop.connect(rail);
  const params = (more = {}) => Promise.resolve({ merchant: shop.merchantId, mode, ...more });
  const ask = (who, sale = "") => who.run(() => GET(new Request(`${world.url}/?sale=${sale}`), { params: params() }));
  async function join(role = "cashier") {
    const who = await shop.member(role);
    const look = async (sale) => (await ask(who, sale)).json();
    return { ...who, look, ringUp: async (amount = "1,200") => (await who.act(ringUpAction, { amount })).createdId };
  }
  async function scan(id, action = "pay") {
    const [attempt] = (await shop.reload({ id })).attempts;
    return (await actAtProvider({ ...attempt, simulator: world.providers[attempt.provider].url }, action)).page;
  }
  return { shop, params, ask, join, scan, cashier: await join() };
}

test("a code on any number of screens is asked about every 3 s, and after that on the usual schedule", async () => {
  const { shop, cashier, join } = await begin();
  const screens = [cashier, await join("owner"), await join("admin")];
  const id = await cashier.ringUp();
  const { requests } = world.providers.nepalpay;
  async function callsIn(seconds, watching) {
    requests.length = 0;
    for (let second = 0; second < seconds; second++) {
      await Promise.all(watching.map(({ look }) => look(id)));
      await shop.passTime(SECOND);
    }
    return requests.length;
  }
  expect(await callsIn(15, screens)).toBe(5);
  expect(await callsIn(15, [])).toBeLessThanOrEqual(4);
  expect(await callsIn(60, [])).toBe(3);
  await shop.passTime(15 * MINUTE);
  expect([(await cashier.look(id)).shown, await callsIn(10, screens)]).toMatchObject([
    { state: "waiting", code: null },
    0,
  ]);
});

test("it says paid on the provider's word alone, and the takings are the ledger's", async () => {
  const { shop, cashier, scan } = await begin();
  const ids = [];
  for (const action of ["pay", "underpay", "stuck", "decline"]) {
    ids.push(await cashier.ringUp());
    await cashier.look(ids.at(-1));
    await scan(ids.at(-1), action);
  }
  const states = () => Promise.all(ids.map(async (id) => (await cashier.look(id)).shown.state));
  expect(await states()).toEqual(Array(4).fill("waiting"));
  await shop.passTime(3 * SECOND);
  expect(await states()).toEqual(["paid", "other_amount", "held", "waiting"]);
  await shop.ok(`POST /payments/${ids[2]}/resolve`, { outcome: "paid" });
  await shop.paid();
  expect([(await states())[2], (await cashier.look()).takings]).toEqual(["marked_paid", 359_900]);
});

test("a customer who pays after the cashier has moved on, or pays twice, is found and listed", async () => {
  const { shop, cashier, scan } = await begin();
  const [slow, verySlow] = [await cashier.ringUp("500"), await cashier.ringUp("७००")];
  await shop.passTime(MINUTE);
  await postForm(await scan(slow), { action: "pay_again" });
  await shop.passTime(30 * SECOND);
  expect(await cashier.look()).toMatchObject({
    takings: 100_000,
    sales: [{ id: slow, state: "paid", toReturn: 50_000 }, { state: "waiting" }],
  });
  await shop.passTime(31 * MINUTE);
  await scan(verySlow);
  await cashier.act(checkSaleAction, { id: verySlow });
  expect((await shop.reload({ id: verySlow })).status).toBe("succeeded");
});

test("while its provider does not answer, a sale is not said to be unpaid", async () => {
  const { shop, cashier } = await begin();
  const id = await cashier.ringUp();
  async function isUnanswered() {
    await cashier.look(id);
    await shop.passTime(3 * SECOND);
    const { shown, sales } = await cashier.look(id);
    return [shown.isUnanswered, sales[0].isUnanswered];
  }
  expect(await isUnanswered()).toEqual([false, false]);
  world.providers.nepalpay.interfere = () => new Response("Down", { status: 503 });
  expect(await isUnanswered()).toEqual([true, true]);
  world.providers.nepalpay.interfere = null;
  await cashier.act(checkSaleAction, { id });
  expect(await isUnanswered()).toEqual([false, false]);
});

test("a rail that is down gives way to the next, and then to a code that opens the checkout", async () => {
  const { shop, cashier } = await begin(["fonepay_qr", "nepalpay"]);
  const down = () => new Response("Down", { status: 503 });
  const shown = async () => (await cashier.look(await cashier.ringUp())).shown;
  world.providers.fonepay_qr.interfere = down;
  expect(await shown()).toMatchObject({ provider: "NepalPay QR", code: { kind: "provider" } });
  world.providers.nepalpay.interfere = down;
  expect((await cashier.act(ringUpAction, { amount: "5" })).notice).toMatch(/^No QR provider answered/);
  const { id, code } = await shown();
  expect(code).toEqual({ kind: "checkout", payload: (await shop.reload({ id })).checkout_url, simulatorUrl: null });
  await visit((await actAtProvider(await shop.attempt({ id }), "pay")).location);
  expect((await cashier.look(id)).shown).toMatchObject({ state: "paid", code: null });
});

test("with no way to be paid, it says so and shows no code", async () => {
  const shop = await world.shop("live", undefined, { connect: false });
  const cashier = await shop.member("cashier");
  expect((await cashier.act(ringUpAction, { amount: "5" })).error).toMatch(/^No provider/);
  await shop.connect("nepalpay");
  world.providers.nepalpay.interfere = () => new Response("Down", { status: 503 });
  expect((await cashier.act(ringUpAction, { amount: "5" })).error).toMatch(/^NepalPay QR gave no usable answer/);
  expect((await shop.ok("GET /payments")).data).toMatchObject([{ status: "canceled" }]);
});

test("a cashier sees their own sales of today, on the page and in the database, and nothing else", async () => {
  const { shop, cashier, join } = await begin([], "test");
  await shop.listen();
  const old = await cashier.ringUp();
  await shop.ok("POST /sandbox/time/advance", { seconds: (3 * DAY) / SECOND });
  const [own, theirs, online] = [await cashier.ringUp(), await (await join()).ringUp(), (await shop.paid()).id];
  for (const id of [own, theirs]) await shop.ok(`POST /sandbox/payments/${id}/pay`);

  expect(await cashier.look()).toMatchObject({ takings: 120_000, sales: [{ id: own }] });
  expect(await (await join("owner")).look()).toMatchObject({ takings: 240_000, sales: [{}, {}] });
  for (const id of [old, theirs, online]) {
    expect((await cashier.look(id)).shown).toBeNull();
    expect((await cashier.act(checkSaleAction, { id })).error).toBe("No such payment.");
  }
  const tables = await sql`select tablename from pg_policies where schemaname = 'public'`.execute(world.app.db);
  const seen = [];
  for (const { tablename } of tables.rows) {
    const { rows } = await asUser(world.app, cashier.userId, (db) =>
      sql`select * from ${sql.table(tablename)}`.execute(db),
    );
    seen.push(...rows.map((row) => `${tablename} ${row.id}`));
  }
  expect(seen).toEqual([`payments ${own}`]);
});

test("every page and route of the dashboard is closed to a cashier, who is sent to the live counter", async () => {
  const { shop, params, cashier } = await begin();
  const { id } = await shop.paid();
  const atCounter = { redirect: `/counter/${shop.merchantId}/live` };
  expect(await cashier.run(() => Entrance({ searchParams: Promise.resolve({}) }))).toEqual(atCounter);
  expect(Object.keys(DASHBOARD).length).toBeGreaterThan(20);
  for (const [file, { default: page, GET, POST }] of Object.entries(DASHBOARD)) {
    const props = { params: params({ id, feed: "payments" }), searchParams: Promise.resolve({}) };
    const answer = await cashier.run(() =>
      page ? page(props) : (GET ?? POST)(new Request(`${world.url}/?q=a`), props),
    );
    expect([atCounter, 404], file).toContainEqual(answer.status ?? answer);
  }
});

test("the counter is closed to a viewer, a stranger and someone signed out", async () => {
  const { params, ask, join } = await begin();
  for (const [who, status] of [
    [await join("viewer"), 404],
    [await world.user(), 404],
    [newVisitor(), 401],
  ]) {
    expect((await ask(who)).status).toBe(status);
    const page = await who.run(() => CounterPage({ params: params(), searchParams: Promise.resolve({}) }));
    expect(page).toEqual(status === 401 ? { redirect: "/sign-in" } : { notFound: true });
  }
});
