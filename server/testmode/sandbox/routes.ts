import { z } from "zod";
import { listOf } from "@/lib/schemas/list";
import { paymentObject } from "@/lib/schemas/payment";
import { advanceInput, reverseInput, sandboxPayInput, testClockObject } from "@/lib/schemas/sandbox";
import { deliveryObject } from "@/lib/schemas/webhook";
import { getPayment } from "@/server/money/payments/queries";
import { listDeliveries } from "@/server/notices/webhooks/deliveries";
import { replayDelivery } from "@/server/notices/webhooks/resend";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { advanceClock } from "./clock";
import { decideHold } from "./holds";
import { payAsShopper } from "./pay";
import { resetSandbox } from "./reset";
import { reverseAtProvider } from "./reverse";
import { notInLive } from "./test-only";

const testOnly = { scope: "sandbox", inLive: notInLive } as const;

export const sandboxRoutes: ApiRoute[] = [
  defineRoute({
    ...testOnly,
    route: "POST /sandbox/payments/{id}/pay",
    summary: "Pay as the shopper, from the test wallet or with a test card",
    input: sandboxPayInput,
    output: paymentObject,
    callsOut: true,
    handle: ({ tenant, id, input }) => payAsShopper(tenant, id, input),
  }),
  defineRoute({
    ...testOnly,
    route: "POST /sandbox/payments/{id}/decide",
    summary: "Release or reject a payment that a simulator holds",
    input: z.strictObject({ decision: z.enum(["release", "reject"]) }),
    output: paymentObject,
    callsOut: true,
    async handle({ tenant, id, input }) {
      await decideHold(tenant, id, input.decision);
      return getPayment(tenant, id);
    },
  }),
  defineRoute({
    ...testOnly,
    route: "POST /sandbox/payments/{id}/reverse",
    summary: "Have a simulator give a payment's money back by itself",
    input: reverseInput,
    output: paymentObject,
    callsOut: true,
    async handle({ tenant, id, input }) {
      await reverseAtProvider(tenant, id, input.extent);
      return getPayment(tenant, id);
    },
  }),
  defineRoute({
    ...testOnly,
    route: "POST /sandbox/time/advance",
    summary: "Move the test clock ahead, and run all that falls due",
    input: advanceInput,
    output: testClockObject,
    callsOut: true,
    handle: ({ tenant, input }) => advanceClock(tenant, input.seconds),
  }),
  defineRoute({
    ...testOnly,
    route: "POST /sandbox/reset",
    summary: "Clear test data, and put the test clock back",
    input: noInput,
    output: z.object({ reset: z.literal(true) }),
    async handle({ tenant }) {
      await resetSandbox(tenant);
      return { reset: true as const };
    },
  }),
  defineRoute({
    ...testOnly,
    route: "GET /sandbox/webhooks",
    summary: "List the last 100 webhook deliveries",
    input: noInput,
    output: listOf(deliveryObject),
    handle: ({ tenant }) => listDeliveries(tenant, { limit: 100 }),
  }),
  defineRoute({
    ...testOnly,
    route: "POST /sandbox/webhooks/{id}/replay",
    summary: "Send a test delivery again",
    input: noInput,
    output: deliveryObject,
    handle: ({ tenant, id }) => replayDelivery(tenant, id),
  }),
];
