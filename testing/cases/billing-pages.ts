import { randomUUID } from "node:crypto";
import { office } from "../billing";
import { BUILDERS, MANAGERS } from "../roles";

const LINES = { "lines.0.description": "Tuition", "lines.0.amount": "1,500" };

const customer = async (shop) => ({ id: (await office(shop).customer({ email: "sita@example.com" })).id });
const invoice = async (shop, fields = {}) => ({
  id: (await office(shop).invoice(await customer(shop), 100_000, fields)).id,
});
const draft = (shop) => invoice(shop, { draft: true });
const on = (make, fields = {}) => ({ roles: BUILDERS, input: async (shop) => ({ ...(await make(shop)), ...fields }) });

export const actions = {
  createCustomerAction: {
    roles: BUILDERS,
    input: () => ({ name: "Sita Sharma", phone: "9841000001", group: "Class 5" }),
  },
  changeCustomerAction: on(customer, { name: "Sita Karki", reference: "17" }),
  archiveCustomerAction: on(customer, { archived: "true" }),
  replacePortalAction: on(customer),
  recordPaymentAction: on(invoice, { against: "invoice", amount: "500", method: "cash", once: randomUUID() }),
  createInvoiceAction: on(async (shop) => ({ customer_id: (await customer(shop)).id }), {
    ...LINES,
    once: randomUUID(),
  }),
  invoiceGroupAction: on(async (shop) => ({ group: (await office(shop).customer({ group: "Class 5" })).group }), {
    ...LINES,
    once: randomUUID(),
  }),
  changeDraftAction: on(draft, LINES),
  issueInvoiceAction: on(draft),
  sendInvoiceAction: on(invoice),
  decideInvoiceAction: on(invoice, { decision: "voided" }),
  undoPaymentAction: {
    roles: MANAGERS,
    input: async (shop) => ({ id: (await office(shop).cash(await invoice(shop), 50_000)).id }),
  },
  setTaxNumberAction: on(invoice, { tax_invoice_number: "TI-17" }),
};

export const pages = {
  "/customers/[id]": customer,
  "/customers/[id]/edit": customer,
  "/customers/[id]/record": customer,
  "/customers/[id]/statement": customer,
  "/invoices/[id]": invoice,
  "/invoices/[id]/edit": draft,
};
