import { notFound } from "next/navigation";
import { kathmanduDay } from "@/lib/dates";
import { type DashboardParams, pageMember } from "@/server/accounts/auth/member";
import { findProvider } from "@/server/providers/registry";
import { simulatedStatement } from "@/server/reports/statement-upload/simulated";

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  const { tenant } = await pageMember(params);
  const provider = findProvider(new URL(request.url).searchParams.get("provider") ?? "sandbox");
  if (!provider || tenant.mode !== "test") notFound();
  return new Response(await simulatedStatement(tenant, provider), {
    headers: {
      "Content-Type": "text/csv; charset=utf-8",
      "Content-Disposition": `attachment; filename="${provider.name}-simulator-${kathmanduDay(tenant.now())}.csv"`,
      "Cache-Control": "no-store",
    },
  });
}
