import { z } from "zod";
import { text } from "@/lib/schemas/fields";
import { listOf } from "@/lib/schemas/list";
import { paymentInput, paymentObject, paymentQuery, startedAttemptObject } from "@/lib/schemas/payment";
import { type Endpoint, endpoint, noInput } from "@/server/platform/api/endpoint";
import { changePayment } from "./change";
import { createPayment, draftPayment } from "./create";
import { presentPayment } from "./present";
import { getPayment, listPayments } from "./queries";
import { startAttempt } from "./start-attempt";
import { syncPayment } from "./sync";

export const paymentEndpoints: Endpoint[] = [
  endpoint({
    route: "POST /payments",
    summary: "Create a payment",
    scope: "payments:write",
    input: paymentInput,
    output: paymentObject,
    status: 201,
    handle: ({ tenant, input }) => createPayment(tenant, input),
    draft: draftPayment,
  }),
  endpoint({
    route: "GET /payments",
    summary: "List payments",
    scope: "payments:read",
    input: paymentQuery,
    output: listOf(paymentObject),
    handle: ({ tenant, input }) => listPayments(tenant, input),
  }),
  endpoint({
    route: "GET /payments/{id}",
    summary: "Get a payment",
    scope: "payments:read",
    input: noInput,
    output: paymentObject,
    handle: ({ tenant, id }) => getPayment(tenant, id),
  }),
  endpoint({
    route: "POST /payments/{id}/attempts",
    summary: "Start an attempt, for a shop with its own buttons",
    scope: "payments:write",
    input: z.strictObject({ provider: text(32) }),
    output: startedAttemptObject,
    status: 201,
    callsOut: true,
    handle: ({ tenant, id, input }) => startAttempt(tenant, id, input.provider),
  }),
  endpoint({
    route: "POST /payments/{id}/sync",
    summary: "Ask the provider about a payment now",
    scope: "payments:write",
    input: noInput,
    output: paymentObject,
    callsOut: true,
    async handle({ tenant, id }) {
      await syncPayment(tenant, id);
      return getPayment(tenant, id);
    },
  }),
  endpoint({
    route: "POST /payments/{id}/cancel",
    summary: "Stop a payment from taking new attempts",
    scope: "payments:write",
    input: noInput,
    output: paymentObject,
    handle: async ({ tenant, id }) => presentPayment(tenant, await changePayment(tenant, id, { type: "cancel" })),
  }),
];
