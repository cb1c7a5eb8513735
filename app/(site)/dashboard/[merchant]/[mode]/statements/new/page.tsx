import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { StatementUpload } from "@/components/statement-upload/statement-upload";
import { PageHeader } from "@/components/ui/page-header";
import { kathmanduDay } from "@/lib/dates";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";
import { STATEMENT_SOURCES } from "@/server/reports/statement-upload/open";
import { previewStatementAction, uploadStatementAction } from "./actions";

export const generateMetadata = pageTitle((t) => t("Upload a statement"));

export default async function NewStatement({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const { tenant } = await pageMember(params, "reconcile");
  const t = await getLanguage();
  const labels = providerLabels(t);
  const { provider } = await searchParams;
  const sources = STATEMENT_SOURCES.filter((name) => tenant.mode === "test" || name !== "sandbox");
  return (
    <>
      <PageHeader
        title={t("Upload a statement")}
        back={{ label: t("Statements"), href: dashboardPath(tenant, "/statements") }}
      />
      <StatementUpload
        previewAction={previewStatementAction}
        uploadAction={uploadStatementAction}
        sources={sources.map((name) => [name, labels[name] ?? name])}
        provider={sources.find((name) => name === provider) ?? ""}
        today={kathmanduDay(tenant.now())}
      />
    </>
  );
}
