import {
  batchObject,
  billingSettingsObject,
  collectionInput,
  groupInvoiceInput,
  invoiceChange,
  invoiceInput,
  invoiceObject,
  invoiceQuery,
  recordingInput,
} from "@/lib/schemas/invoice";
import { listOf } from "@/lib/schemas/list";
import { paymentObject } from "@/lib/schemas/payment";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import type { Tenant } from "@/server/platform/tenant";
import { customerIdOf } from "@/server/selling/billing/account";
import { collect, recordPayment, type Target } from "@/server/selling/billing/collect";
import { changeBillingSettings, readBillingSettings } from "@/server/selling/billing/settings";
import { changeInvoice, createInvoice, decideInvoice, invoiceGroup, issueInvoice, sendInvoice } from "./manage";
import { getInvoice, listInvoices } from "./queries";

async function targetOf(tenant: Tenant, invoiceId: string): Promise<Target> {
  return { customerId: await customerIdOf(tenant, "invoice", invoiceId), invoiceId };
}

export const invoiceRoutes: ApiRoute[] = [
  defineRoute({
    route: "POST /invoices",
    summary: "Issue an invoice, or keep it as a draft",
    scope: "invoices:write",
    input: invoiceInput,
    output: invoiceObject,
    status: 201,
    handle: ({ tenant, input }) => createInvoice(tenant, input),
  }),
  defineRoute({
    route: "POST /invoice_batches",
    summary: "Issue the same invoice to each customer in a group",
    scope: "invoices:write",
    input: groupInvoiceInput,
    output: batchObject,
    status: 201,
    callsOut: true,
    handle: ({ tenant, input, requestKey }) => invoiceGroup(tenant, input, requestKey),
  }),
  defineRoute({
    route: "GET /invoices",
    summary: "List invoices",
    scope: "invoices:read",
    input: invoiceQuery,
    output: listOf(invoiceObject),
    handle: ({ tenant, input }) => listInvoices(tenant, input),
  }),
  defineRoute({
    route: "GET /invoices/{id}",
    summary: "Get an invoice",
    scope: "invoices:read",
    input: noInput,
    output: invoiceObject,
    handle: ({ tenant, id }) => getInvoice(tenant, id),
  }),
  defineRoute({
    route: "PATCH /invoices/{id}",
    summary: "Change a draft, or note your own tax invoice's number",
    scope: "invoices:write",
    input: invoiceChange,
    output: invoiceObject,
    handle: ({ tenant, id, input }) => changeInvoice(tenant, id, input),
  }),
  defineRoute({
    route: "POST /invoices/{id}/issue",
    summary: "Issue a draft",
    scope: "invoices:write",
    input: noInput,
    output: invoiceObject,
    handle: ({ tenant, id }) => issueInvoice(tenant, id),
  }),
  defineRoute({
    route: "POST /invoices/{id}/send",
    summary: "Tell the customer of an invoice, by email or SMS",
    scope: "invoices:write",
    input: noInput,
    output: invoiceObject,
    handle: ({ tenant, id }) => sendInvoice(tenant, id),
  }),
  defineRoute({
    route: "POST /invoices/{id}/payments",
    summary: "Make a payment for what is due, or a part",
    scope: "invoices:write",
    input: collectionInput,
    output: paymentObject,
    status: 201,
    handle: async ({ tenant, id, input }) => collect(tenant, await targetOf(tenant, id), input),
  }),
  defineRoute({
    route: "POST /invoices/{id}/record_payment",
    summary: "Record cash, a bank deposit or a cheque",
    scope: "invoices:write",
    input: recordingInput,
    output: paymentObject,
    status: 201,
    handle: async ({ tenant, id, input }) => recordPayment(tenant, await targetOf(tenant, id), input),
  }),
  defineRoute({
    route: "POST /invoices/{id}/void",
    summary: "Void an invoice. What was paid on it becomes credit",
    scope: "invoices:write",
    input: noInput,
    output: invoiceObject,
    handle: ({ tenant, id }) => decideInvoice(tenant, id, "voided"),
  }),
  defineRoute({
    route: "POST /invoices/{id}/write_off",
    summary: "Give up on what is left of an invoice",
    scope: "invoices:write",
    input: noInput,
    output: invoiceObject,
    handle: ({ tenant, id }) => decideInvoice(tenant, id, "written_off"),
  }),
  defineRoute({
    route: "POST /invoices/{id}/waive_late_fee",
    summary: "Take off an invoice's late fee, and let no more grow",
    scope: "invoices:write",
    input: noInput,
    output: invoiceObject,
    handle: ({ tenant, id }) => decideInvoice(tenant, id, "late_fee_waived"),
  }),
  defineRoute({
    route: "GET /billing_settings",
    summary: "Get when customers are reminded",
    scope: "invoices:read",
    input: noInput,
    output: billingSettingsObject,
    handle: ({ tenant }) => readBillingSettings(tenant),
  }),
  defineRoute({
    route: "PATCH /billing_settings",
    summary: "Change when customers are reminded",
    scope: "invoices:write",
    input: billingSettingsObject.partial(),
    output: billingSettingsObject,
    handle: ({ tenant, input }) => changeBillingSettings(tenant, input),
  }),
];
