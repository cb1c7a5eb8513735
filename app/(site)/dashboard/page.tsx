import { redirect } from "next/navigation";
import { dashboardPath } from "@/lib/paths";
import { cashierPath, firstOpenMembership, membershipsOf } from "@/server/accounts/auth/member";
import { requireUser } from "@/server/accounts/auth/session";
import { currentApp } from "@/server/platform/app";
import { safestMode } from "@/server/platform/config/settings";

export default async function Dashboard(): Promise<never> {
  const app = currentApp();
  const user = await requireUser();
  const first = (await firstOpenMembership(user)) ?? (await membershipsOf(user.id))[0];
  if (first?.role === "cashier") redirect(cashierPath(first));
  if (first) redirect(dashboardPath({ merchantId: first.merchantId, mode: safestMode(app.settings) }));
  redirect("/new-business");
}
