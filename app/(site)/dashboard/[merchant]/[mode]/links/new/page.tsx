import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { LinkForm } from "@/components/links/form/link-form";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { createLinkAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Create link"));

export default async function NewLink({ params }: DashboardProps): Promise<ReactNode> {
  const { tenant, merchantName } = await pageMember(params, "manage_payments");
  const t = await getLanguage();
  return (
    <>
      <PageHeader
        title={t("Create link")}
        back={{ label: t("Payment links"), href: dashboardPath(tenant, "/links") }}
      />
      <LinkForm action={createLinkAction} submit={t("Create link")} merchantName={merchantName} />
    </>
  );
}
