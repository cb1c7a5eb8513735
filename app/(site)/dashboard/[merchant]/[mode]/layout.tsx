import type { ReactNode } from "react";
import { signOutAction } from "@/app/(site)/(account)/actions";
import { Shell } from "@/components/dashboard/shell";
import { type DashboardParams, membershipsOf, pageMember } from "@/server/auth/member";

export default async function DashboardLayout({
  params,
  children,
}: {
  params: Promise<DashboardParams>;
  children: ReactNode;
}): Promise<ReactNode> {
  const { tenant, user, role, merchantName } = await pageMember(params);
  const businesses = (await membershipsOf(user.id)).map(({ merchantId, merchantName }) => ({
    id: merchantId,
    name: merchantName,
  }));
  return (
    <Shell
      place={{ merchantId: tenant.merchantId, mode: tenant.mode, role }}
      modes={tenant.app.settings.modes}
      account={{ email: user.email, merchantName, businesses, signOut: signOutAction }}
    >
      {children}
    </Shell>
  );
}
