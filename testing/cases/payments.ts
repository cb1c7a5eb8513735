import { BUILDERS } from "../roles";
import { actAtProvider, visit } from "../shopper";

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

async function underpaid(shop) {
  if (shop.mode === "live") await shop.connect("khalti");
  const { id } = await shop.payment();
  await visit((await actAtProvider(await shop.attempt({ id }, "khalti"), "underpay")).location);
  return { id };
}

async function stuck(shop) {
  const { id } = await shop.payment();
  await visit((await actAtProvider(await shop.attempt({ id }), "ambiguous")).location);
  return { id };
}

async function entry(shop) {
  return { id: (await shop.ok(`GET /ledger_entries?payment_id=${(await shop.paid()).id}`)).data[0].id };
}

export const routes = {
  "POST /payments": async () => ({ body: { amount: 10_000, customer: { name: "Sita" }, metadata: { cart: "7" } } }),
  "GET /payments": async (shop) => ({ listed: (await shop.paid()).id }),
  "GET /payments/{id}": attempted,
  "POST /payments/{id}/attempts": async (shop) => ({ ...(await payment(shop)), body: { provider: "esewa" } }),
  "POST /payments/{id}/sync": attempted,
  "POST /payments/{id}/cancel": payment,
  "POST /payments/{id}/accept": underpaid,
  "POST /payments/{id}/resolve": async (shop) => ({ ...(await stuck(shop)), body: { outcome: "paid" } }),
  "POST /payments/{id}/mark_reviewed": payment,
  "POST /payments/{id}/fulfillment": async (shop) => ({ id: (await shop.paid()).id, body: { status: "packed" } }),
  "GET /ledger_entries": async (shop) => ({ listed: (await entry(shop)).id }),
  "GET /ledger_entries/{id}": entry,
  "GET /events": async (shop) => ({ listed: (await event(shop)).id }),
  "GET /events/{id}": event,
};

export const actions = {
  createPaymentAction: { roles: BUILDERS, input: async () => ({ amount: "1,000" }) },
  recheckAction: { roles: BUILDERS, input: attempted },
  markReviewedAction: { roles: BUILDERS, input: payment },
  acceptAction: { roles: BUILDERS, input: underpaid },
  resolveAction: { roles: BUILDERS, input: async (shop) => ({ ...(await stuck(shop)), outcome: "not_paid" }) },
  cancelPaymentAction: { roles: BUILDERS, input: payment },
};

export const pages = { "/payments/[id]": attempted };
