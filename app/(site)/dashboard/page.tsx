import { redirect } from "next/navigation";
import { dashboardPath } from "@/lib/paths";
import { cashierPath, membershipsOf, openMemberships } from "@/server/accounts/auth/member";
import { requireUser } from "@/server/accounts/auth/session";
import { readPreferences } from "@/server/accounts/preferences/store";
import { currentApp } from "@/server/platform/app";
import { safestMode } from "@/server/platform/config/settings";

export default async function Dashboard(): Promise<never> {
  const app = currentApp();
  const user = await requireUser();
  const [open, saved] = [await openMemberships(user), await readPreferences(app.db, user.id)];
  const last = open.find(({ merchantId }) => merchantId === saved?.last_merchant_id);
  const membership = last ?? open[0] ?? (await membershipsOf(user.id))[0];
  if (!membership) redirect("/new-business");
  if (membership.role === "cashier") redirect(cashierPath(membership));
  const lastMode = last && app.settings.modes.find((mode) => mode === saved?.last_mode);
  redirect(dashboardPath({ merchantId: membership.merchantId, mode: lastMode ?? safestMode(app.settings) }));
}
