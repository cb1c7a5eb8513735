import { redirect } from "next/navigation";
import { dashboardPath } from "@/lib/paths";
import { currentApp } from "@/server/app";
import { membershipsOf } from "@/server/auth/member";
import { requireUser } from "@/server/auth/session";
import { safestMode } from "@/server/config/settings";

export default async function Dashboard(): Promise<never> {
  const app = currentApp();
  const { id } = await requireUser();
  const [first] = await membershipsOf(id);
  if (first) redirect(dashboardPath({ merchantId: first.merchantId, mode: safestMode(app.settings) }));
  redirect("/new-business");
}
