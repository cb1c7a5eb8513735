import { expect } from "vitest";
import { after, HOUR, startOfKathmanduDay } from "@/lib/dates";

/** Noon in Kathmandu on 1 Poush 2083. */
export const POUSH_1 = new Date("2026-12-16T06:15:00Z");

export const timeOn = (day, hour = 12) => after(startOfKathmanduDay(day), hour * HOUR);

export const line = (amount, more = {}) => ({ description: "Tuition", amount, ...more });

/** A shop with a school office's calls. Each takes objects as the API answered them. */
export function office(shop) {
  const own = {
    ...shop,
    customer: (fields = {}) => shop.ok("POST /customers", { name: "Sita Sharma", phone: "9841000001", ...fields }),
    plan: (fields = {}) => shop.ok("POST /plans", { name: "Tuition", amount: 150_000, calendar: "bs", ...fields }),
    async invoice(customer = undefined, amount = 100_000, fields = {}) {
      const { id } = customer ?? (await own.customer());
      return shop.ok("POST /invoices", { customer_id: id, lines: [line(amount)], ...fields });
    },
    async subscribe(customer = undefined, plan = {}, fields = {}) {
      const { id: customer_id } = customer ?? (await own.customer());
      return shop.ok("POST /subscriptions", { customer_id, plan_id: plan.id ?? (await own.plan(plan)).id, ...fields });
    },
    cash: (invoice, amount = invoice.amount_due, method = "cash") =>
      shop.ok(`POST /invoices/${invoice.id}/record_payment`, { amount, method }),
    checkout: (invoice, amount = undefined) => shop.ok(`POST /invoices/${invoice.id}/payments`, { amount }),
    async refund(payment, fields = {}) {
      const refund = await shop.ok("POST /refunds", { payment_id: payment.id, ...fields });
      if (refund.status === "succeeded") return refund;
      return shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "BACK-1" });
    },
    /** The customer, invoice, subscription or payment as it is now. */
    again({ id }) {
      const noun = { cus: "customers", inv: "invoices", sub: "subscriptions", pay: "payments" }[
        /[a-z]{3}(?=_)/.exec(id)
      ];
      return shop.ok(`GET /${noun}/${id}`);
    },
    /** Moves the test clock to that hour in Kathmandu. */
    async goTo(day, hour = 12) {
      const seconds = Math.round((timeOn(day, hour) - (await shop.tenant()).now()) / 1000);
      await shop.ok("POST /sandbox/time/advance", { seconds });
    },
    /** The same, as if no worker had run meanwhile. */
    async wakeUpOn(day, hour = 12) {
      const test_clock_offset_ms = timeOn(day, hour) - shop.world.clock.now();
      await shop.world.app.db
        .updateTable("merchants")
        .set({ test_clock_offset_ms })
        .where("id", "=", shop.merchantId)
        .execute();
    },
    payOnline: async (invoice, amount = undefined) =>
      shop.ok(`POST /sandbox/payments/${(await own.checkout(invoice, amount)).id}/pay`),
    /** Oldest first. */
    async all(path) {
      const rows = [];
      for (let page = { has_more: true }; page.has_more; rows.push(...page.data)) {
        const after = rows.length > 0 ? `&starting_after=${rows.at(-1).id}` : "";
        page = await shop.ok(`GET ${path}${path.includes("?") ? "&" : "?"}limit=100${after}`);
      }
      return rows.reverse();
    },
    invoicesOf: ({ id }) => own.all(`/invoices?subscription_id=${id}`),
    eventsOf: async ({ id }) => (await own.all("/events")).filter(({ data }) => data.id === id).map(({ type }) => type),
    /** Checks that the statement, the ledger and the invoices tell one story, and answers the customer. */
    async balanced(customer) {
      const { id, amount_due, credit, ...rest } = await own.again(customer);
      const statement = await shop.ok(`GET /customers/${id}/statement`);
      expect(statement.billed - statement.paid).toBe(amount_due - credit);
      const payments = (await own.all(`/payments?customer_id=${id}`)).filter(({ on_account }) => on_account);
      expect(statement.paid).toBe(payments.reduce((sum, one) => sum + one.amount_received, 0));
      const invoices = await own.all(`/invoices?customer_id=${id}`);
      expect(amount_due).toBe(invoices.reduce((sum, one) => sum + one.amount_due, 0));
      expect(statement.paid).toBe(invoices.reduce((sum, one) => sum + one.amount_paid, credit));
      return { id, amount_due, credit, ...rest };
    },
  };
  return own;
}
