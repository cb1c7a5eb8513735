import { eventObject, eventQuery } from "@/lib/schemas/event";
import { listOf } from "@/lib/schemas/list";
import { type Endpoint, endpoint, noInput } from "@/server/api/endpoint";
import { getEvent, listEvents } from "./queries";

export const eventEndpoints: Endpoint[] = [
  endpoint({
    route: "GET /events",
    summary: "List events",
    scope: "events:read",
    input: eventQuery,
    output: listOf(eventObject),
    handle: ({ tenant, input }) => listEvents(tenant, input),
  }),
  endpoint({
    route: "GET /events/{id}",
    summary: "Get an event",
    scope: "events:read",
    input: noInput,
    output: eventObject,
    handle: ({ tenant, id }) => getEvent(tenant, id),
  }),
];
