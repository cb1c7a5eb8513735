import { redirect } from "next/navigation";
import { counterPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import type { DashboardProps } from "@/server/reports/dashboard/props";

/** The counter fills the screen, so it lives outside the dashboard's frame. */
export default async function ToCounter({ params }: DashboardProps): Promise<never> {
  redirect(counterPath((await pageMember(params, "use_counter")).tenant));
}
