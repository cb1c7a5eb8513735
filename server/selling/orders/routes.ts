import { fulfillmentInput } from "@/lib/schemas/order";
import { paymentObject } from "@/lib/schemas/payment";
import { type ApiRoute, defineRoute } from "@/server/platform/api/route";
import { setFulfillment } from "./fulfill";

export const orderRoutes: ApiRoute[] = [
  defineRoute({
    route: "POST /payments/{id}/fulfillment",
    summary: "Mark an order as packed, shipped or delivered",
    scope: "payments:write",
    input: fulfillmentInput,
    output: paymentObject,
    handle: ({ tenant, id, input }) => setFulfillment(tenant, id, input),
  }),
];
