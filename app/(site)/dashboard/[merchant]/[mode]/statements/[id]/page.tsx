import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { StandingBadge } from "@/components/reports/month-standing";
import { FindingRow } from "@/components/statements/finding-row";
import { FindingSteps } from "@/components/statements/finding-steps";
import { MatchingProgress } from "@/components/statements/matching-progress";
import { VerdictTabs } from "@/components/statements/verdict-tabs";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { describeRange } from "@/lib/period";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { readFindingsPage } from "@/server/reports/dashboard/findings-page";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";
import { getStatement } from "@/server/reports/statements/queries";
import {
  confirmLineAction,
  decideSuggestionAction,
  explainFindingAction,
  matchAgainAction,
  removeStatementAction,
} from "./actions";

const ACTIONS = { decide: decideSuggestionAction, confirm: confirmLineAction, explain: explainFindingAction };

export const generateMetadata = pageTitle((t) => t("Statements"));

export default async function StatementPage({
  params,
  searchParams,
}: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const [{ id }, query] = [await params, await searchParams];
  const statement = await readOr404(member, id, (tenant) => getStatement(tenant, id));
  const { provider, period, stage } = statement;
  const [basePath, mayChange] = [dashboardPath(member.tenant), member.may("reconcile")];
  const header = (badge?: ReactNode): ReactNode => (
    <PageHeader
      title={statement.fileName}
      badge={badge}
      lead={[providerLabels(t)[provider] ?? provider, period && describeRange(t, period)].filter(Boolean).join(" · ")}
      back={{ label: t("Statements"), href: `${basePath}/statements` }}
    >
      {mayChange && stage === "done" && (
        <ActionButton action={matchAgainAction} values={{ id }} label={t("Check again")} />
      )}
      {mayChange && (
        <ConfirmButton
          action={removeStatementAction}
          values={{ id }}
          label={t("Remove")}
          question={t("Remove this statement?")}
        >
          {t("Its lines no longer count towards any month. Fees and confirmations that came of it stay in the ledger.")}
        </ConfirmButton>
      )}
    </PageHeader>
  );
  if (stage !== "done") {
    return (
      <>
        {header()}
        <MatchingProgress statement={statement} />
      </>
    );
  }
  const { tally, verdict, page, pageCount, findings } = await readOr404(member, id, (tenant) =>
    readFindingsPage(tenant, statement, query),
  );
  const isOpen = Object.values(tally).some(({ open }) => open > 0);
  return (
    <>
      {header(<StandingBadge status={isOpen ? "has_differences" : "reconciled"} />)}
      {mayChange && (
        <p className="text-muted">{t("“Check again” brings this statement up to date with payments found since.")}</p>
      )}
      <VerdictTabs current={verdict} tally={tally} />
      <Card flush>
        {findings.length === 0 ? (
          <p className="px-4 py-10 text-center text-muted">{t("There are none.")}</p>
        ) : (
          <ul className="divide-y">
            {findings.map((finding) => (
              <FindingRow key={finding.subject} finding={finding} provider={provider} basePath={basePath}>
                {mayChange && <FindingSteps statementId={id} finding={finding} actions={ACTIONS} />}
              </FindingRow>
            ))}
          </ul>
        )}
      </Card>
      {pageCount > 1 && (
        <nav aria-label={t("Pages")} className="flex items-center justify-end gap-2">
          <span className="mr-auto text-muted">
            {t("Page {page, number} of {pageCount, number}", { page, pageCount })}
          </span>
          {page > 1 && <ButtonLink href={`?show=${verdict}&page=${page - 1}`}>{t("Previous")}</ButtonLink>}
          {page < pageCount && <ButtonLink href={`?show=${verdict}&page=${page + 1}`}>{t("Next")}</ButtonLink>}
        </nav>
      )}
    </>
  );
}
