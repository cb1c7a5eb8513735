import { redirect } from "next/navigation";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/auth/member";
import type { DashboardProps } from "@/server/dashboard/props";

export default async function Home({ params }: DashboardProps): Promise<never> {
  redirect(dashboardPath((await pageMember(params)).tenant, "/payments"));
}
