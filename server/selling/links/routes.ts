import { linkChange, linkInput, linkObject } from "@/lib/schemas/link";
import { listOf, pageQuery } from "@/lib/schemas/list";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { createLink, updateLink } from "./manage";
import { getLink, listLinks } from "./queries";

export const linkRoutes: ApiRoute[] = [
  defineRoute({
    route: "POST /payment_links",
    summary: "Create a payment link",
    scope: "payment_links:write",
    input: linkInput,
    output: linkObject,
    status: 201,
    handle: ({ tenant, input }) => createLink(tenant, input),
  }),
  defineRoute({
    route: "GET /payment_links",
    summary: "List payment links",
    scope: "payment_links:read",
    input: pageQuery,
    output: listOf(linkObject),
    handle: ({ tenant, input }) => listLinks(tenant, input),
  }),
  defineRoute({
    route: "GET /payment_links/{id}",
    summary: "Get a payment link",
    scope: "payment_links:read",
    input: noInput,
    output: linkObject,
    handle: ({ tenant, id }) => getLink(tenant, id),
  }),
  defineRoute({
    route: "PATCH /payment_links/{id}",
    summary: "Change or switch off a payment link",
    scope: "payment_links:write",
    input: linkChange,
    output: linkObject,
    handle: ({ tenant, id, input }) => updateLink(tenant, id, input),
  }),
];
