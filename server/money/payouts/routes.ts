import { listOf, pageQuery } from "@/lib/schemas/list";
import { accountTitleObject, bankAccount, payoutInput, payoutObject } from "@/lib/schemas/payout";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { createPayout, fetchTitle, getPayout, listPayouts, noLiveRail } from "./payouts";

export const payoutRoutes: ApiRoute[] = [
  defineRoute({
    route: "POST /payouts/title_fetch",
    summary: "Look up the name on a bank account",
    scope: "payouts:read",
    inLive: noLiveRail,
    input: bankAccount,
    output: accountTitleObject,
    handle: async ({ tenant, input }) => fetchTitle(tenant, input),
  }),
  defineRoute({
    route: "POST /payouts",
    summary: "Make a test payout",
    scope: "payouts:write",
    inLive: noLiveRail,
    input: payoutInput,
    output: payoutObject,
    status: 201,
    handle: ({ tenant, input }) => createPayout(tenant, input),
  }),
  defineRoute({
    route: "GET /payouts",
    summary: "List payouts",
    scope: "payouts:read",
    inLive: noLiveRail,
    input: pageQuery,
    output: listOf(payoutObject),
    handle: ({ tenant, input }) => listPayouts(tenant, input),
  }),
  defineRoute({
    route: "GET /payouts/{id}",
    summary: "Get a payout",
    scope: "payouts:read",
    inLive: noLiveRail,
    input: noInput,
    output: payoutObject,
    handle: ({ tenant, id }) => getPayout(tenant, id),
  }),
];
