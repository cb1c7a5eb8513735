import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { order } from "@/app/(shopper)/pay/link/[id]/actions";
import { Receipt } from "@/components/checkout/receipt";
import { MINUTE } from "@/lib/dates";
import { LANGUAGES } from "@/lib/language/languages";
import { findCheckout } from "@/server/selling/checkout/find";
import { orderOf, receiptOf } from "@/server/selling/checkout/view";
import { openLink } from "@/server/selling/links/buy";
import { actAtProvider, openAtProvider, postForm, visit } from "@/testing/shopper";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { setFulfillment } from "./fulfill";
import { listOrders } from "./queries";

const world = useWorld();

const KURTA = {
  name: "Kurta",
  amount: 150_000,
  max_quantity: 3,
  variants: [{ name: "M", stock: 1 }, { name: "XL", amount: 170_000, stock: 2 }, { name: "S" }],
  delivery_options: [
    { name: "Valley", amount: 10_000 },
    { name: "At the shop", amount: 0, pickup: true },
  ],
  collect: ["address"],
};
const CHOSEN = { variant: "M", delivery_option: "Valley", address: "Lakeside, Pokhara" };

async function begin(fields = {}) {
  const shop = await world.shop();
  const link = await shop.ok("POST /payment_links", { ...KURTA, ...fields });
  const submit = (typed = {}, shopper = newVisitor()) => shopper.submit(order, { link: link.id, ...CHOSEN, ...typed });
  const buy = async (...args) => shop.reload({ id: (await submit(...args)).redirect.replace("/pay/", "") });
  const pay = ({ id }) => shop.ok(`POST /sandbox/payments/${id}/pay`);
  const variants = async () => (await shop.ok(`GET /payment_links/${link.id}`)).variants;
  return { shop, link, submit, buy, pay, variants };
}

test.each([
  [{}, {}, [150_000, 0, 10_000]],
  [{}, { variant: "XL", quantity: "2", amount: "1", delivery_charge: "0" }, [340_000, 0, 10_000]],
  [{ vat: true }, { variant: "XL" }, [170_000, 22_100, 10_000]],
  [{ vat: true, vat_included: true }, {}, [132_743, 17_257, 10_000]],
  [{}, { delivery_option: "At the shop", address: "" }, [150_000, 0, 0]],
  [{ amount: null, variants: [{ name: "M", amount: 5000 }] }, { quantity: "3", amount: "1" }, [15_000, 0, 10_000]],
  [{ amount: null, max_quantity: 1, variants: [{ name: "M" }] }, { amount: "70" }, [7000, 0, 10_000]],
])("a link with %j, ordered with %j, is priced at %j", async (fields, typed, [amount, tax_amount, delivery_charge]) => {
  const { buy } = await begin(fields);
  const total_amount = amount + tax_amount + delivery_charge;
  expect(await buy(typed)).toMatchObject({ amount, tax_amount, delivery_charge, total_amount });
});

test("choices must be the link's own, and its questions are kept with their answers", async () => {
  const custom_fields = [
    { key: "colour", label: "Colour", required: true },
    { key: "note", label: "Note" },
  ];
  const { submit, buy } = await begin({ custom_fields });
  expect((await submit({ variant: "XXL", delivery_option: "Free", address: " " })).wrong).toEqual([
    "variant",
    "delivery_option",
    "address",
    "custom_colour",
  ]);
  expect((await submit({ quantity: "2", custom_colour: "Red" })).wrong).toEqual(["quantity"]);
  expect(await buy({ custom_colour: ' रातो, "dark" {1} \\ ', custom_other: "x" })).toMatchObject({
    variant: "M",
    delivery_option: "Valley",
    shipping_address: "Lakeside, Pokhara",
    metadata: { address: "Lakeside, Pokhara" },
    custom_fields: [{ key: "colour", label: "Colour", value: 'रातो, "dark" {1} \\' }],
    fulfillment_status: null,
  });
});

test("shoppers who race for the last of one size get one sale, and the other sizes stay on offer", async () => {
  const { submit, buy, pay, variants } = await begin();
  const answers = await Promise.all(Array.from({ length: 8 }, () => submit()));
  const [winner, ...others] = answers.filter(({ redirect }) => redirect);
  expect([others, answers.flatMap(({ wrong = [] }) => wrong)]).toEqual([[], Array(7).fill("variant")]);
  await pay({ id: winner.redirect.slice(5) });
  await buy({ variant: "XL" });
  expect(await variants()).toMatchObject([
    { sold: 1, reserved: 0 },
    { sold: 0, reserved: 1 },
    { sold: 0, reserved: 0 },
  ]);
});

test("the link's own stock holds across its variants", async () => {
  const { link, submit, buy } = await begin({ stock: 2 });
  await buy();
  expect((await submit({ variant: "S", quantity: "2" })).wrong).toEqual(["quantity"]);
  await buy({ variant: "S" });
  expect(await submit({ variant: "XL" })).toEqual({ redirect: `/pay/link/${link.id}` });
});

test.each([
  ["M", true],
  ["XL", false],
])("a late payment for M, after %s was sold to another, has oversold %s", async (variant, oversold) => {
  const { shop, buy, pay } = await begin();
  const slow = await buy();
  const page = await openAtProvider(await shop.attempt(slow));
  await shop.passTime(16 * MINUTE);
  await pay(await buy({ variant }));
  await visit((await postForm(page, { action: "pay" })).location);
  expect(await shop.reload(slow)).toMatchObject({ status: "succeeded", oversold });
});

test("a variant keeps its sales when it is renamed by its id, or sent again by its name", async () => {
  const { shop, link, buy, pay, variants } = await begin();
  const sale = await pay(await buy());
  const change = (list) => shop.ok(`PATCH /payment_links/${link.id}`, { variants: list });
  await change([{ name: "XL" }, { name: "m", stock: 1 }]);
  expect(await variants()).toMatchObject([{ sold: 0 }, { sold: 1 }]);
  await change([{ name: "m" }, { id: link.variants[0].id, name: "Medium", stock: 1 }]);
  expect([await variants(), (await shop.reload(sale)).variant]).toMatchObject([[{ sold: 0 }, { sold: 1 }], "M"]);
});

test("changing an order replaces it, unless it has been paid meanwhile, or is another browser's", async () => {
  const { shop, link, submit, buy, pay } = await begin({ variants: [] });
  const shopper = newVisitor();
  const first = await buy({}, shopper);
  expect(await newVisitor().run(() => openLink(world.app, link.id, first.id))).toMatchObject({ ownOrder: null });
  await buy({ change: first.id });
  expect((await shop.reload(first)).status).toBe("pending");
  const second = await buy({ change: first.id, address: "Patan" }, shopper);
  expect([(await shop.reload(first)).status, second.shipping_address]).toEqual(["canceled", "Patan"]);
  await pay(second);
  expect(await submit({ change: second.id }, shopper)).toEqual({ redirect: `/pay/${second.id}` });
});

test("a link without stock remembers a browser's last order, and leaves an earlier one open", async () => {
  const { shop, link, buy } = await begin({ variants: [] });
  const shopper = newVisitor();
  const [first, second] = [await buy({}, shopper), await buy({}, shopper)];
  await actAtProvider(await shop.attempt(second), "pay");
  await shop.passTime(MINUTE);
  const ownOrder = async (visitor) => (await visitor.run(() => openLink(world.app, link.id))).ownOrder;
  expect([await shop.reload(first), await ownOrder(shopper), await ownOrder(newVisitor())]).toMatchObject([
    { status: "pending" },
    { id: second.id, status: "succeeded" },
    null,
  ]);
});

test.each([
  [{ variants: [{ name: "M" }, { name: " m " }] }, "variants.1.name"],
  [{ variants: [{ name: "M", amount: 99 }] }, "variants.0.amount"],
  [{ variants: [{ id: "var_other", name: "M" }] }, "variants.0.id"],
  [{ amount: null }, "variants.0.amount"],
  [{ amount: null, min_amount: 500, variants: [{ name: "M", amount: 5000 }] }, "min_amount"],
  [{ variants: [{ name: "M", amount: 4_000_000_000 }] }, "amount"],
  [{ delivery_options: [{ name: "Air", amount: 10_000_000_000 }] }, "amount"],
  [{ delivery_options: Array(2).fill({ name: "Air", amount: 0 }) }, "delivery_options.1.name"],
  [{ custom_fields: Array(2).fill({ key: "a", label: "A" }) }, "custom_fields.1.key"],
  [{ custom_fields: [{ key: "a b", label: "A" }] }, "custom_fields.0.key"],
])("a link with %j is refused, naming %s", async (fields, param) => {
  const { body } = await (await world.shop()).api("POST /payment_links", { ...KURTA, ...fields });
  expect(body.error.param).toBe(param);
});

test("an order is new once it is paid, and each step is told once", async () => {
  const { shop, buy, pay } = await begin();
  const payment = await buy();
  const mark = (body) => shop.api(`POST /payments/${payment.id}/fulfillment`, body);
  const listed = async (status) =>
    (await shop.ok(`GET /payments?fulfillment_status=${status}`)).data.map(({ id }) => id);
  expect((await mark({ status: "packed" })).body.error.code).toBe("payment_not_fulfillable");
  await pay(payment);
  await shop.paid();
  expect(await listed("new")).toEqual([payment.id]);

  await mark({ status: "shipped", tracking: "NCM 4411" });
  await mark({ status: "shipped" });
  expect((await mark({ status: "delivered" })).body).toMatchObject({
    fulfillment_status: "delivered",
    tracking: "NCM 4411",
  });
  await expect(
    setFulfillment(await shop.tenant(), payment.id, { status: "delivered", expected: "shipped" }),
  ).rejects.toThrow("just changed");
  expect([await listed("new"), await shop.events(payment)]).toEqual([
    [],
    ["payment.succeeded", "payment.fulfillment_updated", "payment.fulfillment_updated"],
  ]);
});

test.each([
  ["packed", 5000, "packed", 200],
  ["new", undefined, null, 409],
  ["packed", undefined, null, 409],
  ["shipped", undefined, "shipped", 200],
])(
  "an order that is %s, refunded by %s, is %s, and marking it delivered answers %i",
  async (status, amount, left, code) => {
    const shop = await world.shop();
    const { id } = await shop.paid({ shipping_address: "Patan" }, "khalti");
    await shop.ok(`POST /payments/${id}/fulfillment`, { status });
    await shop.ok("POST /refunds", { payment_id: id, amount });
    await shop.passTime();
    expect((await shop.reload({ id })).fulfillment_status).toBe(left);
    expect((await shop.api(`POST /payments/${id}/fulfillment`, { status: "delivered" })).status).toBe(code);
  },
);

async function receiptText({ id }) {
  const checkout = await findCheckout(world.app, id);
  const props = { t: LANGUAGES.en, order: orderOf(checkout), stage: receiptOf(checkout) };
  return renderToStaticMarkup(createElement(Receipt, props)).replace(/(<[^>]*>)+/g, "|");
}

test("a receipt shows a refund that is under way, and no progress once all is going back", async () => {
  const { shop, buy, pay } = await begin();
  const payment = await pay(await buy());
  await shop.ok("POST /refunds", { payment_id: payment.id, amount: 10_000, manual: true });
  expect(await receiptText(payment)).toMatch(
    /Part of this payment is being refunded.*Packed.*Being refunded\|Rs 100.00/,
  );
  await shop.ok("POST /refunds", { payment_id: payment.id, manual: true });
  const whole = await receiptText(payment);
  expect(whole).toMatch(/This payment is being refunded.*Being refunded\|Rs 1,600.00/);
  expect(whole).not.toContain("Packed");
});

test("a pickup is collected and is kept from the courier, unlike a delivery that asked for no address", async () => {
  const { shop, buy, pay } = await begin({ collect: [] });
  const delivery = await pay(await buy());
  const pickup = await pay(await buy({ variant: "S", delivery_option: "At the shop" }));
  expect(await receiptText(pickup)).toContain("|Ordered|Ready to collect|Collected|");
  expect(await receiptText(delivery)).toContain("|Ordered|Packed|Shipped|Delivered|");
  const { data } = await listOrders(await shop.tenant(), { limit: 10, withoutPickups: true });
  expect(data.map(({ id }) => id)).toEqual([delivery.id]);
});

test.each([
  [{ quantity: "2" }, { quantity: "Only 1 is left." }],
  [{ quantity: "x" }, { quantity: "You can order only one." }],
  [{ variant: "XL", quantity: "3" }, { quantity: "Only 2 are left." }],
  [{ variant: "S", quantity: "4" }, { quantity: "Type a whole number from 1 to 3." }],
  [{ address: " " }, { address: "Type the address to deliver to." }],
  [{ address: "x".repeat(501) }, { address: "Shorten this to 500 letters." }],
])("a shopper's mistake is told by its cause (%#)", async (typed, complaints) => {
  const { submit } = await begin();
  expect((await submit(typed)).complaints).toEqual(complaints);
});
