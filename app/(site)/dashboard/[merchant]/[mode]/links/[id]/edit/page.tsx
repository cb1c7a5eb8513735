import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { LinkForm } from "@/components/links/form/link-form";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { getLink } from "@/server/selling/links/queries";
import { editLinkAction } from "../../actions";

export const generateMetadata = pageTitle((t) => t("Edit link"));

export default async function EditLink({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params, "manage_payments");
  const { id } = await params;
  const link = await readOr404(member, id, (tenant) => getLink(tenant, id));
  const t = await getLanguage();
  return (
    <>
      <PageHeader
        title={t("Edit link")}
        lead={t("Checkouts that are already open keep the price that they began with.")}
        back={{ label: link.name, href: dashboardPath(member.tenant, `/links/${id}`) }}
      />
      <LinkForm action={editLinkAction} submit={t("Save")} merchantName={member.merchantName} link={link} />
    </>
  );
}
