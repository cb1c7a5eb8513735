import { eventObject, eventQuery } from "@/lib/schemas/event";
import { listOf } from "@/lib/schemas/list";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { followEvents, followedEvents, followQuery } from "./follow";
import { getEvent, listEvents } from "./queries";

export const eventRoutes: ApiRoute[] = [
  defineRoute({
    route: "GET /events",
    summary: "List events",
    scope: "events:read",
    input: eventQuery,
    output: listOf(eventObject),
    handle: ({ tenant, input }) => listEvents(tenant, input),
  }),
  // Ahead of the next route, which would take "follow" for an id.
  defineRoute({
    route: "GET /events/follow",
    summary: "Follow new events, without missing one",
    scope: "events:read",
    input: followQuery,
    output: followedEvents,
    handle: ({ tenant, input }) => followEvents(tenant, input),
  }),
  defineRoute({
    route: "GET /events/{id}",
    summary: "Get an event",
    scope: "events:read",
    input: noInput,
    output: eventObject,
    handle: ({ tenant, id }) => getEvent(tenant, id),
  }),
];
