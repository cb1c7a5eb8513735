import { z } from "zod";
import { text } from "@/lib/schemas/fields";
import { listOf } from "@/lib/schemas/list";
import {
  acceptInput,
  paymentInput,
  paymentObject,
  paymentQuery,
  resolutionInput,
  reviewInput,
  startedAttemptObject,
} from "@/lib/schemas/payment";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { changePayment } from "./change";
import { createPayment, paymentStatement } from "./create";
import { acceptPayment, markReviewed, resolvePayment, undoPayment } from "./decide";
import { presentPayment } from "./present";
import { getPayment, listPayments } from "./queries";
import { startAttempt } from "./start-attempt";
import { syncPayment } from "./sync";

export const paymentRoutes: ApiRoute[] = [
  defineRoute({
    route: "POST /payments",
    summary: "Create a payment",
    scope: "payments:write",
    input: paymentInput,
    output: paymentObject,
    status: 201,
    handle: ({ tenant, input }) => createPayment(tenant, input),
    asSingleStatement: paymentStatement,
  }),
  defineRoute({
    route: "GET /payments",
    summary: "List payments",
    scope: "payments:read",
    input: paymentQuery,
    output: listOf(paymentObject),
    handle: ({ tenant, input }) => listPayments(tenant, input),
  }),
  defineRoute({
    route: "GET /payments/{id}",
    summary: "Get a payment",
    scope: "payments:read",
    input: noInput,
    output: paymentObject,
    handle: ({ tenant, id }) => getPayment(tenant, id),
  }),
  defineRoute({
    route: "POST /payments/{id}/attempts",
    summary: "Start an attempt, for a shop with its own buttons",
    scope: "payments:write",
    input: z.strictObject({ provider: text(32) }),
    output: startedAttemptObject,
    status: 201,
    callsOut: true,
    handle: ({ tenant, id, input }) => startAttempt(tenant, id, input.provider),
  }),
  defineRoute({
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
  defineRoute({
    route: "POST /payments/{id}/cancel",
    summary: "Stop a payment from taking new attempts",
    scope: "payments:write",
    input: noInput,
    output: paymentObject,
    handle: async ({ tenant, id }) => presentPayment(tenant, await changePayment(tenant, id, { type: "cancel" })),
  }),
  defineRoute({
    route: "POST /payments/{id}/accept",
    summary: "Take another amount as payment in full",
    scope: "payments:write",
    input: acceptInput,
    output: paymentObject,
    callsOut: true,
    handle: ({ tenant, id, input }) => acceptPayment(tenant, id, input.attempt_id),
  }),
  defineRoute({
    route: "POST /payments/{id}/resolve",
    summary: "Say whether money arrived, where the provider will not",
    scope: "payments:write",
    input: resolutionInput,
    output: paymentObject,
    callsOut: true,
    handle: ({ tenant, id, input }) => resolvePayment(tenant, id, input),
  }),
  defineRoute({
    route: "POST /payments/{id}/mark_reviewed",
    summary: "Mark a late, reversed or doubted payment as dealt with",
    scope: "payments:write",
    input: reviewInput,
    output: paymentObject,
    handle: ({ tenant, id, input }) => markReviewed(tenant, id, input.refund_id),
  }),
  defineRoute({
    route: "POST /payments/{id}/undo",
    summary: "Undo money that was recorded, or marked as paid, by mistake",
    scope: "refunds:write",
    input: noInput,
    output: paymentObject,
    handle: ({ tenant, id }) => undoPayment(tenant, id),
  }),
];
