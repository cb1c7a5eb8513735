import { type DashboardParams, pageMember } from "@/server/accounts/auth/member";
import { zipWooCommercePlugin } from "@/server/runtime/plugins/woocommerce";

export async function GET(_: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  const { tenant } = await pageMember(params);
  return new Response(await zipWooCommercePlugin(tenant.app), {
    headers: {
      "Content-Type": "application/zip",
      "Content-Disposition": 'attachment; filename="bhuktani.zip"',
      "Cache-Control": "no-store",
    },
  });
}
