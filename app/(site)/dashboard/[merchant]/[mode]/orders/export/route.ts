import { orderQuery } from "@/lib/schemas/order";
import { type DashboardParams, pageMember } from "@/server/accounts/auth/member";
import { COURIER_COLUMNS } from "@/server/reports/export/courier";
import { serveCsv } from "@/server/reports/export/csv";
import { listOrders } from "@/server/selling/orders/queries";

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  return serveCsv(await pageMember(params), request, {
    name: "orders",
    query: orderQuery,
    list: (tenant, query) => listOrders(tenant, { ...query, withoutPickups: true }),
    columns: COURIER_COLUMNS,
  });
}
