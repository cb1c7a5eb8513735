import { type DashboardParams, pageMember } from "@/server/accounts/auth/member";
import { entryQuery, listPeriodEntries } from "@/server/reports/dashboard/entries";
import { ENTRY_COLUMNS } from "@/server/reports/export/entries";
import { serveXlsx } from "@/server/reports/export/xlsx";

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  return serveXlsx(await pageMember(params), request, {
    name: "ledger",
    query: entryQuery,
    list: listPeriodEntries,
    columns: ENTRY_COLUMNS,
  });
}
