import { redirect } from "next/navigation";
import { dashboardPath } from "@/lib/paths";
import { unwrapPasted } from "@/lib/text";
import { type DashboardParams, pageMember } from "@/server/accounts/auth/member";

/** Ids of things that have a page of their own. Everything else is looked for among the payments. */
const PAGES: Record<string, (id: string) => string> = {
  plink: (id) => `/links/${id}`,
  whe: (id) => `/webhooks/${id}`,
  whd: (id) => `/deliveries/${id}`,
  req: (id) => `/requests/${id}`,
  key: () => "/keys",
  "SBX-po": () => "/payouts",
};

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<never> {
  const { tenant } = await pageMember(params);
  const q = unwrapPasted(new URL(request.url).searchParams.get("q") ?? "");
  const page = Object.entries(PAGES).find(([prefix]) => new RegExp(`^${prefix}_\\w{24}$`).test(q))?.[1];
  redirect(dashboardPath(tenant, page ? page(q) : `/payments?${new URLSearchParams({ q })}`));
}
