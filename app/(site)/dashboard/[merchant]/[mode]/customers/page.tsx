import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { CustomerSearch, GroupFilter } from "@/components/billing/customer-filters";
import { CustomerTable } from "@/components/billing/customer-table";
import { ButtonLink } from "@/components/ui/button";
import { Card, Empty } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { FilterForm } from "@/components/ui/filter-form";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { dashboardPath } from "@/lib/paths";
import { customerSearch } from "@/lib/schemas/billing-pages";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { filtersIn } from "@/server/reports/dashboard/feed";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { queryIn } from "@/server/reports/dashboard/query";
import { hasCustomers, searchCustomers } from "@/server/reports/dues/customers";
import { listGroupNames } from "@/server/selling/customers/queries";

const PAGE_SIZE = 50;

export const generateMetadata = pageTitle((t) => t("Customers"));

export default async function CustomersPage({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const t = await getLanguage();
  const query = queryIn(await searchParams, customerSearch);
  const filters = filtersIn(await searchParams, customerSearch);
  const { hasAny, groups, list } = await member.read(async (tenant) => ({
    hasAny: await hasCustomers(tenant),
    groups: await listGroupNames(tenant),
    list: await searchCustomers(tenant, { ...query, limit: PAGE_SIZE }),
  }));
  const path = dashboardPath(member.tenant, "/customers");
  const fields = {
    q: <CustomerSearch value={query.q} />,
    ...(groups.length > 0 && { group: <GroupFilter groups={groups} value={query.group} /> }),
    archived: (
      <SelectField
        name="archived"
        label={t("Status")}
        defaultValue={query.archived}
        options={[
          ["", t("Active")],
          ["true", t("Archived")],
        ]}
      />
    ),
  };
  const empty = hasAny ? (
    <Empty title={t("Nothing matches")}>{t("Change or clear the filters.")}</Empty>
  ) : (
    <Empty title={t("No customers yet")}>
      {t("Pupils, members or tenants. Bring the spreadsheet that you already have, or add them one by one.")}
    </Empty>
  );
  return (
    <>
      <PageHeader title={t("Customers")}>
        {member.may("manage_billing") && (
          <>
            <ButtonLink href={`${path}/import`}>{t("Import")}</ButtonLink>
            <ButtonLink look="primary" href={`${path}/new`}>
              {t("Add customer")}
            </ButtonLink>
          </>
        )}
      </PageHeader>
      {hasAny && <FilterForm action={path} fields={fields} values={filters} />}
      <Card flush>
        {list.data.length > 0 ? <CustomerTable customers={list.data} href={(id) => `${path}/${id}`} /> : empty}
      </Card>
      <Pager list={list} filters={filters} />
    </>
  );
}
