import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { signOutAction } from "@/app/(site)/(account)/actions";
import { switchLanguageAction } from "@/app/(site)/actions";
import { ArrivalToasts } from "@/components/alerts/arrival-toasts";
import { Shell } from "@/components/dashboard/shell";
import { type DashboardParams, membershipsOf, pageMember } from "@/server/accounts/auth/member";
import { hasProvider } from "@/server/accounts/credentials/queries";
import { noteVisit } from "@/server/accounts/preferences/language";
import { hasCustomers } from "@/server/reports/dues/customers";
import { isAdmin } from "@/server/runtime/admin/admins";

export const metadata: Metadata = {
  manifest: "/manifest.webmanifest",
  icons: { icon: "/icon.svg", apple: "/icons/apple-touch.png" },
  appleWebApp: { title: "Bhuktani", statusBarStyle: "default" },
};

export const viewport: Viewport = {
  // The shell keeps clear of a phone's notch and home bar itself.
  viewportFit: "cover",
  themeColor: [
    { media: "(prefers-color-scheme: light)", color: "#ffffff" },
    { media: "(prefers-color-scheme: dark)", color: "#171a22" },
  ],
};

export default async function DashboardLayout({
  params,
  children,
}: {
  params: Promise<DashboardParams>;
  children: ReactNode;
}): Promise<ReactNode> {
  const member = await pageMember(params);
  const { tenant, user, role, merchantName, read } = member;
  await noteVisit(member);
  const businesses = (await membershipsOf(user.id)).map(({ merchantId, merchantName }) => ({
    id: merchantId,
    name: merchantName,
  }));
  return (
    <Shell
      place={{ merchantId: tenant.merchantId, mode: tenant.mode, role, hasSecondFactor: user.hasSecondFactor }}
      hasProvider={await read(hasProvider)}
      hasCustomers={await read(hasCustomers)}
      isSuspended={tenant.isSuspended}
      modes={tenant.app.settings.modes}
      account={{
        email: user.email,
        merchantName,
        businesses,
        isAdmin: await isAdmin(tenant.app, user.id),
        signOut: signOutAction,
        switchLanguage: switchLanguageAction,
      }}
    >
      {children}
      <ArrivalToasts />
    </Shell>
  );
}
