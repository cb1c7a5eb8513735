import { listOf } from "@/lib/schemas/list";
import { messageObject, messageQuery } from "@/lib/schemas/message";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { getMessage, listMessages } from "./queries";

export const messageRoutes: ApiRoute[] = [
  defineRoute({
    route: "GET /messages",
    summary: "List emails, SMS and other messages",
    scope: "messages:read",
    input: messageQuery,
    output: listOf(messageObject),
    handle: ({ tenant, input }) => listMessages(tenant, input),
  }),
  defineRoute({
    route: "GET /messages/{id}",
    summary: "Get a message",
    scope: "messages:read",
    input: noInput,
    output: messageObject,
    handle: ({ tenant, id }) => getMessage(tenant, id),
  }),
];
