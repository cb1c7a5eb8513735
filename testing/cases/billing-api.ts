import { line, office } from "../billing";

const customer = (shop) => office(shop).customer({ email: "sita@example.com", group: "Class 5" });
const invoice = async (shop, fields) => office(shop).invoice(await customer(shop), 100_000, fields);
const one = (make) => async (shop) => ({ id: (await make(shop)).id });
const listed = (make) => async (shop) => ({ listed: (await make(shop)).id });
const withBody = (make, body) => async (shop) => ({ id: (await make(shop)).id, body });
const plan = (shop) => office(shop).plan();
const subscription = (shop) => office(shop).subscribe();
const CASH = { amount: 50_000, method: "cash" };

export const routes = {
  "POST /customers": async () => ({ body: { name: "Sita Sharma" } }),
  "GET /customers": listed(customer),
  "GET /customers/{id}": one(customer),
  "PATCH /customers/{id}": withBody(customer, { name: "Sita Karki" }),
  "GET /customers/{id}/statement": async (shop) => ({ id: (await invoice(shop)).customer_id }),
  "POST /customers/{id}/replace_portal_url": one(customer),
  "POST /customers/{id}/payments": withBody(customer, { amount: 50_000 }),
  "POST /customers/{id}/record_payment": withBody(customer, CASH),
  "POST /invoices": async (shop) => ({ body: { customer_id: (await customer(shop)).id, lines: [line(100_000)] } }),
  "POST /invoice_batches": async (shop) => ({ body: { group: (await customer(shop)).group, lines: [line(100_000)] } }),
  "GET /invoices": listed(invoice),
  "GET /invoices/{id}": one(invoice),
  "PATCH /invoices/{id}": withBody(invoice, { tax_invoice_number: "0042" }),
  "POST /invoices/{id}/issue": one((shop) => invoice(shop, { draft: true })),
  "POST /invoices/{id}/send": one(invoice),
  "POST /invoices/{id}/payments": one(invoice),
  "POST /invoices/{id}/record_payment": withBody(invoice, CASH),
  "POST /invoices/{id}/void": one(invoice),
  "POST /invoices/{id}/write_off": one(invoice),
  "POST /invoices/{id}/waive_late_fee": one(invoice),
  "POST /payments/{id}/undo": one(async (shop) => office(shop).cash(await invoice(shop))),
  "GET /billing_settings": async () => ({}),
  "PATCH /billing_settings": async () => ({ body: { reminder_days: [1] } }),
  "POST /plans": async () => ({ body: { name: "Tuition", amount: 150_000, calendar: "bs" } }),
  "GET /plans": listed(plan),
  "GET /plans/{id}": one(plan),
  "PATCH /plans/{id}": withBody(plan, { amount: 160_000 }),
  "POST /subscriptions": async (shop) => ({
    body: { customer_id: (await customer(shop)).id, plan_id: (await plan(shop)).id },
  }),
  "POST /subscription_batches": async (shop) => ({
    body: { group: (await customer(shop)).group, plan_id: (await plan(shop)).id },
  }),
  "GET /subscriptions": listed(subscription),
  "GET /subscriptions/{id}": one(subscription),
  "PATCH /subscriptions/{id}": withBody(subscription, { discount: { percent: 25 } }),
  "POST /subscriptions/{id}/pause": one(subscription),
  "POST /subscriptions/{id}/resume": one(subscription),
  "POST /subscriptions/{id}/cancel": one(subscription),
};
