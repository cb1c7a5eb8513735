import { expect, test } from "vitest";
import { order } from "@/app/(shopper)/pay/link/[id]/actions";
import LinkPage, { generateMetadata } from "@/app/(shopper)/pay/link/[id]/page";
import { MINUTE } from "@/lib/dates";
import { switchProvider } from "@/server/accounts/credentials/switch";
import { providerNamed } from "@/server/providers/registry";
import { readAttention } from "@/server/reports/overview/attention";
import { actAtProvider, openAtProvider, postForm, visit } from "@/testing/shopper";
import { snapshotOf } from "@/testing/snapshot";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";

const world = useWorld();

async function begin(fields) {
  const shop = await world.shop();
  const link = await shop.ok("POST /payment_links", { name: "Tea", ...fields });
  const submit = (typed = {}) => newVisitor().submit(order, { link: link.id, ...typed });
  const buy = async (typed = {}) => shop.reload({ id: (await submit(typed)).redirect.replace("/pay/", "") });
  return { shop, link, submit, buy, closed: { redirect: `/pay/link/${link.id}` } };
}

test.each([
  [{ amount: 10_000 }, {}, [10_000, 0]],
  [{ amount: 10_000, vat: true, max_quantity: 5 }, { quantity: "३", amount: "1" }, [30_000, 3900]],
  [{ amount: 11_300, vat: true, vat_included: true }, {}, [10_000, 1300]],
  [{ amount: 99_900, vat: true, vat_included: true }, {}, [88_407, 11_493]],
  [{ min_amount: 5000 }, { amount: "रु १,२५०.५०" }, [125_050, 0]],
])("a link of %j, ordered with %j, is priced by the server at %j", async (fields, typed, [amount, tax_amount]) => {
  const { link, buy } = await begin(fields);
  expect(await buy(typed)).toMatchObject({
    amount,
    tax_amount,
    total_amount: amount + tax_amount,
    payment_link_id: link.id,
  });
});

test("the details asked for are required and tidied, others are ignored, and what was typed comes back", async () => {
  const { submit, buy } = await begin({ min_amount: 5000, max_amount: 9000, collect: ["name", "phone", "address"] });
  expect(await submit({ amount: "49", quantity: "2", name: "Sita", phone: "123" })).toMatchObject({
    wrong: ["quantity", "amount", "phone", "address"],
    typed: { name: "Sita", phone: "123" },
  });
  expect(
    await buy({ amount: "50", name: " सीता ", phone: "९८१-२३४५६७८", address: "Patan", email: "a@example.com" }),
  ).toMatchObject({
    customer: { name: "सीता", phone: "+9779812345678", email: null },
    metadata: { address: "Patan" },
  });
});

test("opening a link, its preview and its picture creates nothing", async () => {
  const { shop, link } = await begin({ amount: 50_000, stock: 1, vat: true });
  const before = await snapshotOf(shop);
  const props = { params: Promise.resolve({ id: link.id }), searchParams: Promise.resolve({}) };
  await newVisitor().run(() => LinkPage(props));
  const { openGraph } = await newVisitor().run(() => generateMetadata(props));
  expect(openGraph).toMatchObject({ title: "Tea · Rs 500.00", description: "Rs 500.00 plus 13% VAT · Test Shop" });
  expect((await visit(openGraph.images[0].url)).headers.get("content-type")).toBe("image/png");
  expect(await snapshotOf(shop)).toEqual(before);
});

test("twenty shoppers at once cannot take more than the stock, and an ended checkout frees its own", async () => {
  const { shop, link, submit, closed } = await begin({ amount: 10_000, stock: 3 });
  const rush = async () =>
    (await Promise.all(Array.from({ length: 20 }, () => submit()))).filter(
      ({ redirect }) => redirect !== closed.redirect,
    );
  const winners = await rush();
  expect([winners.length, await shop.ok(`GET /payment_links/${link.id}`)]).toMatchObject([3, { sold: 0, reserved: 3 }]);

  await shop.ok(`POST /sandbox/payments/${winners[0].redirect.slice(5)}/pay`);
  await shop.passTime(15 * MINUTE);
  expect((await rush()).length).toBe(2);
});

test.each([
  [1, true],
  [2, false],
])("with a stock of %i, a late payment after another sale is recorded, and oversold is %s", async (stock, oversold) => {
  const { shop, buy } = await begin({ amount: 10_000, stock });
  const slow = await buy();
  const page = await openAtProvider(await shop.attempt(slow));
  await shop.passTime(16 * MINUTE);
  const quick = await buy();
  await visit((await postForm(page, { action: "pay" })).location);
  await visit((await actAtProvider(await shop.attempt(quick), "pay")).location);

  expect([await shop.reload(slow), await shop.reload(quick)]).toMatchObject([
    { status: "succeeded", paid_late: true, oversold },
    { status: "succeeded", oversold: false },
  ]);
  expect((await readAttention(await shop.tenant())).map(({ kind }) => kind)).toEqual([
    oversold ? "Oversold" : "Paid late",
  ]);
});

test("a shopper who goes Back and orders again replaces their own reservation, and nobody else's", async () => {
  const { shop, link, submit, closed } = await begin({ amount: 10_000, stock: 2, max_quantity: 2 });
  const shopper = newVisitor();
  const first = await shopper.submit(order, { link: link.id, quantity: "1" });
  expect(await shopper.submit(order, { link: link.id, quantity: "2" })).not.toEqual(closed);
  expect([
    await shop.reload({ id: first.redirect.slice(5) }),
    await shop.ok(`GET /payment_links/${link.id}`),
  ]).toMatchObject([{ status: "canceled" }, { reserved: 2 }]);
  expect(await submit()).toEqual(closed);
});

test("a live link takes no details while no provider could take the money", async () => {
  const shop = await world.shop("live");
  const link = await shop.ok("POST /payment_links", { name: "Tea", amount: 10_000 });
  await switchProvider(await shop.tenant(), providerNamed("esewa"), "off");
  expect(await newVisitor().submit(order, { link: link.id })).toEqual({ redirect: `/pay/link/${link.id}` });
});

test("a link that is switched off or past its time takes no order", async () => {
  const { shop, link, submit, closed } = await begin({
    amount: 10_000,
    expires_at: new Date(world.clock.now().getTime() + MINUTE).toISOString(),
  });
  await shop.ok(`PATCH /payment_links/${link.id}`, { active: false });
  expect(await submit()).toEqual(closed);
  await shop.ok(`PATCH /payment_links/${link.id}`, { active: true });
  expect(await submit()).not.toEqual(closed);
  await shop.passTime(MINUTE);
  expect(await submit()).toEqual(closed);
});

test.each([
  [{ amount: 50 }, "amount"],
  [{ amount: 500, min_amount: 100 }, "min_amount"],
  [{ min_amount: 900, max_amount: 500 }, "max_amount"],
  [{ max_quantity: 2 }, "max_quantity"],
  [{ amount: 10_000_000_000, vat: true }, "amount"],
  [{ vat_included: true }, "vat_included"],
  [{ expires_at: "2020-01-01" }, "expires_at"],
])("a link of %j is refused, naming %s", async (fields, param) => {
  expect((await (await world.shop()).api("POST /payment_links", { name: "Tea", ...fields })).body.error.param).toBe(
    param,
  );
});
