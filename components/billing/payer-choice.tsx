import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ButtonLink } from "@/components/ui/button";
import { Card, Empty } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { FilterForm } from "@/components/ui/filter-form";
import { MAX_SEARCH } from "@/lib/schemas/billing-pages";
import type { Customer, GroupSummary } from "@/lib/schemas/customer";
import type { List } from "@/lib/schemas/list";
import { CustomerTable } from "./customer-table";

interface Props {
  groups: GroupSummary[];
  customers: List<Customer>;
  q: string | undefined;
  basePath: string;
}

/** Whom a new invoice is for. */
export function PayerChoice({ groups, customers, q, basePath }: Props): ReactNode {
  const t = useLanguage();
  if (!q && customers.data.length === 0) {
    return (
      <Card>
        <Empty title={t("No customers yet")}>
          <span className="mb-3 block">{t("An invoice is for a customer, so add one first.")}</span>
          <ButtonLink look="primary" href={`${basePath}/customers/new`}>
            {t("Add customer")}
          </ButtonLink>
        </Empty>
      </Card>
    );
  }
  const search = (
    <Field
      name="q"
      label={t("Search")}
      type="search"
      placeholder={t("Name, phone or reference")}
      maxLength={MAX_SEARCH}
      defaultValue={q}
    />
  );
  return (
    <>
      {groups.length > 0 && (
        <Card title={t("For a whole group")}>
          <div className="flex flex-wrap gap-2 *:max-w-full">
            {groups.map(({ name, customers: count }) => (
              <ButtonLink key={name} href={`?${new URLSearchParams({ group: name })}`} prefetch={false}>
                <span className="truncate">{name}</span>{" "}
                <span className="rounded-full bg-sunken px-1.5 text-xs text-muted tabular-nums">{t.count(count)}</span>
              </ButtonLink>
            ))}
          </div>
        </Card>
      )}
      <Card title={t("For one customer")} flush>
        <div className="border-b p-4">
          <FilterForm action={`${basePath}/invoices/new`} fields={{ q: search }} values={q ? { q } : {}} />
        </div>
        {customers.data.length > 0 ? (
          <CustomerTable customers={customers.data} href={(id) => `?customer=${id}`} />
        ) : (
          <Empty title={t("Nothing matches")}>{t("Change or clear the filters.")}</Empty>
        )}
        {customers.has_more && <p className="border-t px-4 py-3 text-muted">{t("Search to find the others.")}</p>}
      </Card>
    </>
  );
}
