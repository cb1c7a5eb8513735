import { z } from "zod";
import { listOf, pageQuery } from "@/lib/schemas/list";
import {
  deliveryObject,
  deliveryQuery,
  recoveryInput,
  webhookEndpointChange,
  webhookEndpointInput,
  webhookEndpointObject,
  webhookEndpointWithSecret,
} from "@/lib/schemas/webhook";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { getDelivery, listDeliveries } from "./deliveries";
import { createEndpoint, deleteEndpoint, getEndpoint, listEndpoints, rotateSecret, updateEndpoint } from "./endpoints";
import { recoverFailures, replayDelivery, sendTestEvent } from "./resend";

export const webhookRoutes: ApiRoute[] = [
  defineRoute({
    route: "POST /webhook_endpoints",
    summary: "Add a webhook endpoint",
    scope: "webhooks:write",
    input: webhookEndpointInput,
    output: webhookEndpointWithSecret,
    status: 201,
    handle: ({ tenant, input }) => createEndpoint(tenant, input),
  }),
  defineRoute({
    route: "GET /webhook_endpoints",
    summary: "List webhook endpoints",
    scope: "webhooks:read",
    input: pageQuery,
    output: listOf(webhookEndpointObject),
    handle: ({ tenant, input }) => listEndpoints(tenant, input),
  }),
  defineRoute({
    route: "GET /webhook_endpoints/{id}",
    summary: "Get a webhook endpoint",
    scope: "webhooks:read",
    input: noInput,
    output: webhookEndpointObject,
    handle: ({ tenant, id }) => getEndpoint(tenant, id),
  }),
  defineRoute({
    route: "PATCH /webhook_endpoints/{id}",
    summary: "Change, disable or enable a webhook endpoint",
    scope: "webhooks:write",
    input: webhookEndpointChange,
    output: webhookEndpointObject,
    handle: ({ tenant, id, input }) => updateEndpoint(tenant, id, input),
  }),
  defineRoute({
    route: "DELETE /webhook_endpoints/{id}",
    summary: "Delete a webhook endpoint",
    scope: "webhooks:write",
    input: noInput,
    output: z.object({ id: z.string(), deleted: z.literal(true) }),
    async handle({ tenant, id }) {
      await deleteEndpoint(tenant, id);
      return { id, deleted: true as const };
    },
  }),
  defineRoute({
    route: "POST /webhook_endpoints/{id}/rotate_secret",
    summary: "Replace an endpoint's secret; the old one also signs for 24 hours",
    scope: "webhooks:write",
    input: noInput,
    output: webhookEndpointWithSecret,
    handle: ({ tenant, id }) => rotateSecret(tenant, id),
  }),
  defineRoute({
    route: "POST /webhook_endpoints/{id}/test",
    summary: "Send an endpoint a test event",
    scope: "webhooks:write",
    input: noInput,
    output: deliveryObject,
    handle: ({ tenant, id }) => sendTestEvent(tenant, id),
  }),
  defineRoute({
    route: "POST /webhook_endpoints/{id}/recover",
    summary: "Send again all that failed since a date",
    scope: "webhooks:write",
    input: recoveryInput,
    output: z.object({ queued: z.int() }),
    handle: async ({ tenant, id, input }) => ({ queued: await recoverFailures(tenant, id, input.since) }),
  }),
  defineRoute({
    route: "GET /webhook_deliveries",
    summary: "List webhook deliveries",
    scope: "webhooks:read",
    input: deliveryQuery,
    output: listOf(deliveryObject),
    handle: ({ tenant, input }) => listDeliveries(tenant, input),
  }),
  defineRoute({
    route: "GET /webhook_deliveries/{id}",
    summary: "Get a webhook delivery, with each try",
    scope: "webhooks:read",
    input: noInput,
    output: deliveryObject,
    handle: ({ tenant, id }) => getDelivery(tenant, id),
  }),
  defineRoute({
    route: "POST /webhook_deliveries/{id}/replay",
    summary: "Send a delivery again",
    scope: "webhooks:write",
    input: noInput,
    output: deliveryObject,
    handle: ({ tenant, id }) => replayDelivery(tenant, id),
  }),
];
