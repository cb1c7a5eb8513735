import { duesQuery } from "@/lib/schemas/billing-pages";
import type { DashboardParams } from "@/server/accounts/auth/member";
import { pageMember } from "@/server/accounts/auth/member";
import { listDebtors } from "@/server/reports/dues/debtors";
import { DEBTOR_COLUMNS } from "@/server/reports/export/billing";
import { serveCsv } from "@/server/reports/export/csv";

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  return serveCsv(await pageMember(params), request, {
    name: "dues",
    query: duesQuery,
    list: listDebtors,
    columns: DEBTOR_COLUMNS,
  });
}
