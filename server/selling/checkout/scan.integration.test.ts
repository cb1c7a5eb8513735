import jsQR from "jsqr";
import sharp from "sharp";
import { expect, test } from "vitest";
import { pay } from "@/app/(shopper)/pay/[id]/actions";
import AttemptPage from "@/app/(shopper)/pay/[id]/attempts/[attempt]/page";
import { MINUTE, SECOND } from "@/lib/dates";
import { readOverview } from "@/server/reports/overview/read";
import { actAtProvider, visit } from "@/testing/shopper";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { findCheckout } from "./find";
import { stageOf } from "./view";

const world = useWorld();

async function begin(input = {}) {
  const shop = await world.shop("live");
  for (const name of ["nepalpay", "fonepay_qr", "hbl"]) await shop.connect(name);
  const payment = await shop.payment(input);
  async function choose(provider = "fonepay_qr") {
    const form = new FormData();
    for (const entry of Object.entries({ payment: payment.id, provider })) form.set(...entry);
    return (await newVisitor().run(() => pay(form))).redirect;
  }
  const open = (path) =>
    newVisitor().run(() =>
      AttemptPage({ params: Promise.resolve({ id: payment.id, attempt: path.split("/").at(-1) }) }),
    );
  const attempts = async () => (await shop.reload(payment)).attempts;
  return { shop, payment, choose, open, attempts };
}

test.each([
  [{}, ["esewa", "fonepay_qr", "hbl"]],
  [{ provider: "nepalpay" }, ["nepalpay", "esewa", "hbl"]],
])("a payment with %j offers one way to scan: %j", async (input, names) => {
  const { payment } = await begin(input);
  expect(stageOf(await findCheckout(world.app, payment.id)).providers.map(({ name }) => name)).toEqual(names);
});

test("a rail that is down gives way to the next, and a code is shown again until it is old", async () => {
  const { shop, payment, choose, open, attempts } = await begin();
  world.providers.fonepay_qr.interfere = () => new Response("Down", { status: 503 });
  const path = await choose();
  expect([await choose(), await attempts()]).toMatchObject([path, [{ provider: "nepalpay" }]]);
  await shop.passTime(15 * MINUTE);
  expect(await open(path)).toEqual({ redirect: `/pay/${payment.id}` });
  expect(await choose()).not.toBe(path);
});

test.each([
  [{}, ({ id }) => `/pay/${id}`],
  [
    { return_url: "https://shop.example/thanks" },
    ({ id }) => `https://shop.example/thanks?payment_id=${id}&status=succeeded`,
  ],
])("the code's page of a payment with %j leads on within 3 s of its being paid", async (input, next) => {
  const { shop, payment, choose, open, attempts } = await begin(input);
  const path = await choose();
  await open(path);
  await actAtProvider({ ...(await attempts())[0], simulator: world.providers.fonepay_qr.url }, "pay");
  expect(await open(path)).not.toHaveProperty("redirect");
  await shop.passTime(3 * SECOND);
  expect(await open(path)).toEqual({ redirect: next(payment) });
  expect((await readOverview(await shop.tenant(), {})).now).toMatchObject({ paid: 1, recovered: 0 });
});

test("the image to save holds the provider's payload, byte for byte, and is gone once the payment is", async () => {
  const { shop, payment, choose } = await begin();
  const qrMessage = " 000201010212 पसल <&> 6304ABCD";
  world.providers.fonepay_qr.interfere = () => Response.json({ success: true, qrMessage });
  const url = `${world.url}${await choose()}/code.png`;
  const { data, info } = await sharp(await (await fetch(url)).bytes())
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect(Buffer.from(jsQR(new Uint8ClampedArray(data), info.width, info.height).binaryData)).toEqual(
    Buffer.from(qrMessage),
  );
  await shop.ok(`POST /payments/${payment.id}/cancel`);
  expect((await visit(url)).status).toBe(404);
});

test("a card's shopper who is sent back with a form is sent on to the same return", async () => {
  const { shop, payment } = await begin();
  const { location } = await actAtProvider(await shop.attempt(payment, "hbl"), "pay");
  expect(await visit(location, { method: "POST", body: "orderNo=1" })).toMatchObject({ status: 303, location });
  expect((await shop.reload(payment)).status).toBe("pending");
});
