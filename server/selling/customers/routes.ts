import { customerChange, customerInput, customerObject, customerQuery, statementObject } from "@/lib/schemas/customer";
import { collectionInput, recordingInput } from "@/lib/schemas/invoice";
import { listOf } from "@/lib/schemas/list";
import { paymentObject } from "@/lib/schemas/payment";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { collect, recordPayment } from "@/server/selling/billing/collect";
import { changeCustomer, createCustomer, replacePortalUrl } from "./manage";
import { getCustomer, listCustomers } from "./queries";
import { readStatement } from "./statement";

export const customerRoutes: ApiRoute[] = [
  defineRoute({
    route: "POST /customers",
    summary: "Create a customer",
    scope: "customers:write",
    input: customerInput,
    output: customerObject,
    status: 201,
    handle: ({ tenant, input }) => createCustomer(tenant, input),
  }),
  defineRoute({
    route: "GET /customers",
    summary: "List customers",
    scope: "customers:read",
    input: customerQuery,
    output: listOf(customerObject),
    handle: ({ tenant, input }) => listCustomers(tenant, input),
  }),
  defineRoute({
    route: "GET /customers/{id}",
    summary: "Get a customer",
    scope: "customers:read",
    input: noInput,
    output: customerObject,
    handle: ({ tenant, id }) => getCustomer(tenant, id),
  }),
  defineRoute({
    route: "PATCH /customers/{id}",
    summary: "Change a customer",
    scope: "customers:write",
    input: customerChange,
    output: customerObject,
    handle: ({ tenant, id, input }) => changeCustomer(tenant, id, input),
  }),
  defineRoute({
    route: "GET /customers/{id}/statement",
    summary: "Get all that a customer was billed and paid",
    scope: "customers:read",
    input: noInput,
    output: statementObject,
    handle: ({ tenant, id }) => readStatement(tenant, id),
  }),
  defineRoute({
    route: "POST /customers/{id}/replace_portal_url",
    summary: "Give a customer a new link, and end the old one",
    scope: "customers:write",
    input: noInput,
    output: customerObject,
    handle: ({ tenant, id }) => replacePortalUrl(tenant, id),
  }),
  defineRoute({
    route: "POST /customers/{id}/payments",
    summary: "Make a payment for all that a customer owes, a part, or an advance",
    scope: "invoices:write",
    input: collectionInput,
    output: paymentObject,
    status: 201,
    handle: ({ tenant, id, input }) => collect(tenant, { customerId: id, invoiceId: null }, input),
  }),
  defineRoute({
    route: "POST /customers/{id}/record_payment",
    summary: "Record cash, a bank deposit or a cheque against the oldest invoices",
    scope: "invoices:write",
    input: recordingInput,
    output: paymentObject,
    status: 201,
    handle: ({ tenant, id, input }) => recordPayment(tenant, { customerId: id, invoiceId: null }, input),
  }),
];
