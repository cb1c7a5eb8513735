import { type DashboardParams, pageMember } from "@/server/accounts/auth/member";
import { entryQuery, listPeriodEntries } from "@/server/reports/dashboard/entries";
import { asCsvColumns } from "@/server/reports/export/cells";
import { serveCsv } from "@/server/reports/export/csv";
import { ENTRY_COLUMNS } from "@/server/reports/export/entries";

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  return serveCsv(await pageMember(params), request, {
    name: "ledger",
    query: entryQuery,
    list: listPeriodEntries,
    columns: asCsvColumns(ENTRY_COLUMNS),
  });
}
