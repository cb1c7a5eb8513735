import { BUILDERS } from "../roles";

const payment = async (shop) => ({ id: (await shop.payment()).id });

async function event(shop) {
  const { id } = await shop.paid();
  return { id: (await shop.ok(`GET /events?payment_id=${id}`)).data[0].id };
}

async function attempted(shop) {
  const { id } = await shop.payment();
  await shop.attempt({ id });
  return { id };
}

export const routes = {
  "POST /payments": async () => ({ body: { amount: 10_000, customer: { name: "Sita" }, metadata: { cart: "7" } } }),
  "GET /payments": async (shop) => ({ listed: (await shop.paid()).id }),
  "GET /payments/{id}": attempted,
  "POST /payments/{id}/attempts": async (shop) => ({ ...(await payment(shop)), body: { provider: "esewa" } }),
  "POST /payments/{id}/sync": attempted,
  "POST /payments/{id}/cancel": payment,
  "GET /events": async (shop) => ({ listed: (await event(shop)).id }),
  "GET /events/{id}": event,
};

export const actions = {
  createPaymentAction: { roles: BUILDERS, input: async () => ({ amount: "1,000" }) },
  recheckAction: { roles: BUILDERS, input: attempted },
  markReviewedAction: { roles: BUILDERS, input: payment },
  cancelPaymentAction: { roles: BUILDERS, input: payment },
};

export const pages = { "/payments/[id]": attempted };
