import { kathmanduDay } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { parse } from "@/lib/parse";
import { type DashboardParams, pageMember } from "@/server/accounts/auth/member";
import { parseQuery } from "@/server/platform/api/read-input";
import { transactionQuery } from "@/server/reports/dashboard/transactions";
import { exportPayments } from "@/server/reports/export/csv";

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  const member = await pageMember(params);
  const { mode, now } = member.tenant;
  try {
    const filter = parse(transactionQuery, parseQuery(new URL(request.url).searchParams));
    return new Response(await exportPayments(member, filter), {
      headers: {
        "Content-Type": "text/csv; charset=utf-8",
        "Content-Disposition": `attachment; filename="payments-${mode}-${kathmanduDay(now())}.csv"`,
        "Cache-Control": "no-store",
      },
    });
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return new Response(error.message, { status: 400 });
  }
}
