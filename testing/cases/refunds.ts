import { MANAGERS } from "../roles";
import { actAtProvider, postForm } from "../shopper";

const refund = async (shop) => ({ id: (await shop.ok("POST /refunds", { payment_id: (await shop.paid()).id })).id });

export const routes = {
  "POST /refunds": async (shop) => ({ body: { payment_id: (await shop.paid()).id, amount: 100 } }),
  "GET /refunds": async (shop) => ({ listed: (await refund(shop)).id }),
  "GET /refunds/{id}": refund,
  "POST /refunds/{id}/complete": async (shop) => ({
    ...(await refund(shop)),
    body: { provider_reference: "TRANSFER-1" },
  }),
  "POST /refunds/{id}/cancel": refund,
};

async function refundable(shop) {
  const { id, attempts } = await shop.paid();
  return { id, attempt_id: attempts[0].id, amount: "10" };
}

async function refundedInPart(shop) {
  const payment = await shop.payment();
  const attempt = await shop.attempt(payment);
  await postForm((await actAtProvider(attempt, "pay_no_return")).page, { action: "refund_part" });
  await shop.ok(`POST /payments/${payment.id}/sync`);
  return { id: payment.id, attempt_id: attempt.id, amount: "10" };
}

export const actions = {
  recordRefundAction: { roles: MANAGERS, input: refundedInPart },
  refundAction: { roles: MANAGERS, input: refundable },
  completeRefundAction: {
    roles: MANAGERS,
    input: async (shop) => ({ ...(await refund(shop)), provider_reference: "T1" }),
  },
  cancelRefundAction: { roles: MANAGERS, input: refund },
};
