import { type DashboardParams, pageMember } from "@/server/accounts/auth/member";
import { listTransactions, transactionQuery } from "@/server/reports/dashboard/transactions";
import { PAYMENT_COLUMNS } from "@/server/reports/export/cells";
import { serveCsv } from "@/server/reports/export/csv";

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  return serveCsv(await pageMember(params), request, {
    name: "payments",
    query: transactionQuery,
    list: listTransactions,
    columns: PAYMENT_COLUMNS,
  });
}
