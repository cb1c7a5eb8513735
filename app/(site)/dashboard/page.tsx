import { redirect } from "next/navigation";
import { dashboardPath } from "@/lib/paths";
import { currentApp } from "@/server/app";
import { membershipsOf } from "@/server/auth/member";
import { requireUser } from "@/server/auth/session";
import { safestMode } from "@/server/config/settings";

export default async function Dashboard(): Promise<never> {
  const [first] = await membershipsOf((await requireUser()).id);
  redirect(
    first ? dashboardPath({ merchantId: first.merchantId, mode: safestMode(currentApp().settings) }) : "/new-business",
  );
}
