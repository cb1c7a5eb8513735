import { ledgerEntryObject, ledgerQuery } from "@/lib/schemas/ledger";
import { listOf } from "@/lib/schemas/list";
import { type ApiRoute, defineRoute, noInput } from "@/server/platform/api/route";
import { getEntry, listEntries } from "./queries";

export const ledgerRoutes: ApiRoute[] = [
  defineRoute({
    route: "GET /ledger_entries",
    summary: "List movements of money",
    scope: "payments:read",
    input: ledgerQuery,
    output: listOf(ledgerEntryObject),
    handle: ({ tenant, input }) => listEntries(tenant, input),
  }),
  defineRoute({
    route: "GET /ledger_entries/{id}",
    summary: "Get a ledger entry",
    scope: "payments:read",
    input: noInput,
    output: ledgerEntryObject,
    handle: ({ tenant, id }) => getEntry(tenant, id),
  }),
];
