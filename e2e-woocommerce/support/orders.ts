// Orders made by PHP and paid through the API, for tests to which a browser adds nothing.
import { actAtProvider } from "@/testing/shopper";
import { api, deliver, expect, php } from "./fixtures";

export const STOCK = 5;

export const readOrder = ({ id }) => php("order", id);

/** Does what "Place order" does, and answers Bhuktani's payment. */
export async function startPayment({ id }) {
  const { redirect } = await php("processPayment", id);
  return api(`GET /payments/${new URL(redirect).pathname.split("/").at(-1)}`);
}

export async function unpaidOrder({ price = "450", ...billing } = {}) {
  const productId = await php("addProduct", price, STOCK);
  const order = { id: await php("addOrder", productId, billing), productId };
  return { order, payment: await startPayment(order) };
}

export const pay = ({ id }) => api(`POST /sandbox/payments/${id}/pay`, {});

/** The shopper goes to eSewa. The answer is a function that presses one of its buttons. */
export async function goToEsewa({ id }) {
  const attempt = await api(`POST /payments/${id}/attempts`, { provider: "esewa" });
  return (action) => actAtProvider(attempt, action);
}

export async function payByEsewa(payment) {
  await (await goToEsewa(payment))("pay_no_return");
  await api(`POST /payments/${payment.id}/sync`);
}

export async function paidOrder(payWith = pay) {
  const made = await unpaidOrder();
  await payWith(made.payment);
  await deliver("payment.succeeded", made.payment);
  return made;
}

export const PAID_MAILS = [expect.stringContaining("New order"), expect.stringContaining("order has been received")];
export const ALERT = expect.stringContaining("needs your attention");
export const noteWith = (text) => expect.arrayContaining([expect.stringContaining(text)]);
