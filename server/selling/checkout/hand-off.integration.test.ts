import { expect, test } from "vitest";
import { pay } from "@/app/(shopper)/pay/[id]/actions";
import { POST as send } from "@/app/(shopper)/pay/[id]/attempts/[attempt]/send/route";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";

const world = useWorld();

const press = (fields) => newVisitor().submit((_, form) => pay(form), { provider: "esewa", ...fields });

function post(handoff) {
  const [, , id, , attempt] = handoff.split("/");
  return send(new Request(world.url, { method: "POST" }), { params: Promise.resolve({ id, attempt }) });
}

test("the action signs the stored total, whatever the form says", async () => {
  const shop = await world.shop();
  const payment = await shop.payment({
    amount: 100_000,
    tax_amount: 13_000,
    service_charge: 50,
    delivery_charge: 10_000,
  });
  await press({ payment: payment.id, amount: "1", total_amount: "1" });
  const { next_action } = await world.app.db
    .selectFrom("attempts")
    .selectAll()
    .where("payment_id", "=", payment.id)
    .executeTakeFirst();
  expect(next_action.fields).toMatchObject({
    amount: "1000",
    tax_amount: "130",
    product_service_charge: "0.50",
    product_delivery_charge: "100",
    total_amount: "1230.50",
  });
});

test("a signed form reaches the provider once, and a second post gets a new attempt", async () => {
  const shop = await world.shop();
  const payment = await shop.payment();
  const { redirect } = await press({ payment: payment.id });
  const answers = await Promise.all([post(redirect), post(redirect)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 307]);
  const { attempts } = await shop.reload(payment);
  expect(answers.find(({ status }) => status === 303).headers.get("location")).toContain(attempts[1].id);
});

test("a form left open in a tab is not sent once the payment is over", async () => {
  const shop = await world.shop();
  const payment = await shop.payment();
  const { redirect } = await press({ payment: payment.id });
  await shop.ok(`POST /payments/${payment.id}/cancel`);
  const answer = await post(redirect);
  expect([answer.status, answer.headers.get("location")]).toEqual([303, `/pay/${payment.id}`]);
});

test("attempts at one payment are limited, and use up none of the merchant's requests", async () => {
  const shop = await world.shop();
  const payment = await shop.payment();
  for (let tries = 0; tries < 20; tries++) await press({ payment: payment.id });
  expect(await press({ payment: payment.id })).toEqual({ redirect: `/pay/${payment.id}?notice=rate_limited` });
  expect((await shop.api("GET /payments")).headers.get("x-ratelimit-remaining")).toBe("998");
});
