import { invoiceSearch } from "@/lib/schemas/billing-pages";
import type { DashboardParams } from "@/server/accounts/auth/member";
import { pageMember } from "@/server/accounts/auth/member";
import { searchInvoices } from "@/server/reports/dues/invoices";
import { INVOICE_COLUMNS } from "@/server/reports/export/billing";
import { serveCsv } from "@/server/reports/export/csv";

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  return serveCsv(await pageMember(params), request, {
    name: "invoices",
    query: invoiceSearch,
    list: searchInvoices,
    columns: INVOICE_COLUMNS,
  });
}
