import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { StatementTable, showBalance } from "@/components/billing/statement-table";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Figures } from "@/components/ui/figures";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { describeCustomer } from "@/lib/dues";
import { dashboardPath } from "@/lib/paths";
import { pageMember, readOr404 } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";
import { markUndoings } from "@/server/reports/dues/undoings";
import { getCustomer } from "@/server/selling/customers/queries";
import { readStatement } from "@/server/selling/customers/statement";

export const generateMetadata = pageTitle((t) => t("Statement"));

export default async function StatementPage({ params }: DashboardProps<{ id: string }>): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const { id } = await params;
  const { customer, statement } = await readOr404(member, id, async (tenant) => ({
    customer: await getCustomer(tenant, id),
    statement: await readStatement(tenant, id),
  }));
  const lines = await member.read((tenant) => markUndoings(tenant, statement));
  const basePath = dashboardPath(member.tenant);
  return (
    <>
      <div className="print:hidden">
        <PageHeader title={t("Statement")} back={{ label: customer.name, href: `${basePath}/customers/${id}` }}>
          <PrintButton />
        </PageHeader>
      </div>
      <Card flush>
        <div className="flex flex-wrap justify-between gap-x-6 gap-y-2 border-b p-4 wrap-anywhere">
          <div>
            <p className="font-semibold">{customer.name}</p>
            <p className="text-muted">{describeCustomer(t, customer)}</p>
          </div>
          <div className="sm:text-right">
            <p className="font-semibold">
              {member.merchantName} {customer.is_test && <Badge tone="warn">{t("Test")}</Badge>}
            </p>
            <p className="text-muted">{t("Statement as of {time}", { time: t.bothCalendars(member.tenant.now()) })}</p>
          </div>
        </div>
        <Figures
          figures={[
            [t("Billed"), t.money(statement.billed)],
            [t("Paid so far"), t.money(statement.paid)],
            [t("Balance"), showBalance(t, statement.balance)],
          ]}
        />
        {lines.length > 0 ? (
          <StatementTable lines={lines} providers={providerLabels(t)} basePath={basePath} />
        ) : (
          <Empty title={t("No invoices yet")}>{t("Make one, or put this customer on a plan.")}</Empty>
        )}
      </Card>
      <p className="text-xs text-muted">{t("This statement is not a tax invoice.")}</p>
    </>
  );
}
