import { summaryObject, summaryQuery } from "@/lib/schemas/report";
import { type ApiRoute, defineRoute } from "@/server/platform/api/route";
import { readSummary } from "./read";

export const reportRoutes: ApiRoute[] = [
  defineRoute({
    route: "GET /reports/summary",
    summary: "Add up a period's charges, refunds, fees and VAT",
    scope: "payments:read",
    input: summaryQuery,
    output: summaryObject,
    handle: ({ tenant, input }) => readSummary(tenant, input),
  }),
];
