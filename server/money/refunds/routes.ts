import { listOf } from "@/lib/schemas/list";
import { refundCompletion, refundInput, refundObject, refundQuery } from "@/lib/schemas/refund";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { cancelRefund, completeRefund } from "./by-hand";
import { createRefund } from "./create";
import { getRefund, listRefunds } from "./queries";

export const refundRoutes: ApiRoute[] = [
  defineRoute({
    route: "POST /refunds",
    summary: "Refund a payment, in full or in part",
    scope: "refunds:write",
    input: refundInput,
    output: refundObject,
    status: 201,
    callsOut: true,
    handle: ({ tenant, input, requestKey }) => createRefund(tenant, { ...input, requestKey }),
  }),
  defineRoute({
    route: "GET /refunds",
    summary: "List refunds",
    scope: "refunds:read",
    input: refundQuery,
    output: listOf(refundObject),
    handle: ({ tenant, input }) => listRefunds(tenant, input),
  }),
  defineRoute({
    route: "GET /refunds/{id}",
    summary: "Get a refund",
    scope: "refunds:read",
    input: noInput,
    output: refundObject,
    handle: ({ tenant, id }) => getRefund(tenant, id),
  }),
  defineRoute({
    route: "POST /refunds/{id}/complete",
    summary: "Record that you have paid a refund back",
    scope: "refunds:write",
    input: refundCompletion,
    output: refundObject,
    callsOut: true,
    handle: ({ tenant, id, input }) => completeRefund(tenant, id, input.provider_reference),
  }),
  defineRoute({
    route: "POST /refunds/{id}/cancel",
    summary: "Cancel a refund that you have not paid back",
    scope: "refunds:write",
    input: noInput,
    output: refundObject,
    callsOut: true,
    handle: ({ tenant, id }) => cancelRefund(tenant, id),
  }),
];
