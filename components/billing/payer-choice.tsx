import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ButtonLink } from "@/components/ui/button";
import { Card, Empty } from "@/components/ui/card";
import { FilterForm } from "@/components/ui/filter-form";
import type { Customer, GroupSummary } from "@/lib/schemas/customer";
import type { List } from "@/lib/schemas/list";
import { CustomerSearch } from "./customer-filters";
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

  return (
    <>
      {groups.length > 0 && (
        <Card title={t("For a whole group")}>
          <div className="flex flex-wrap gap-2 *:max-w-full">
            {groups.map(({ name, customers: count }) => (
              <ButtonLink key={name} href={`?${new URLSearchParams({ group: name })}`}>
                <span className="truncate">{name}</span>{" "}
                <span className="rounded-full bg-sunken px-1.5 text-xs text-muted tabular-nums">{t.count(count)}</span>
              </ButtonLink>
            ))}
          </div>
        </Card>
      )}
      <Card title={t("For one customer")} flush>
        <div className="border-b p-4">
          <FilterForm
            action={`${basePath}/invoices/new`}
            fields={{ q: <CustomerSearch value={q} /> }}
            values={q ? { q } : {}}
          />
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
