import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { SUBSCRIPTION_STATUSES, SubscriptionBadge } from "@/components/subscriptions/subscription-badge";
import { discountOf } from "@/components/subscriptions/wording";
import { ButtonLink } from "@/components/ui/button";
import { Card, Empty } from "@/components/ui/card";
import { FilterForm } from "@/components/ui/filter-form";
import { SelectFilter } from "@/components/ui/select-filter";
import { Table } from "@/components/ui/table";
import { describeCustomer } from "@/lib/dues";
import type { Subscriber } from "@/lib/plans";
import type { List } from "@/lib/schemas/list";
import type { SubscriberQuery } from "@/lib/schemas/plan-forms";

interface Props {
  list: List<Subscriber>;
  query: SubscriberQuery;
  basePath: string;
  planId: string;
}

export function SubscriberList({ list, query: { status, page }, basePath, planId }: Props): ReactNode {
  const t = useLanguage();
  const path = `${basePath}/plans/${planId}`;
  const values: Record<string, string> = status ? { status } : {};
  const pathOf = (number: number): string => `${path}?${new URLSearchParams({ ...values, page: String(number) })}`;
  const statuses = Object.entries(SUBSCRIPTION_STATUSES).map(([name, [label]]): [string, string] => [name, t(label)]);
  const filter = <SelectFilter name="status" label={t("Status")} options={statuses} value={status} />;
  return (
    <Card flush title={t("Subscribers")}>
      {(status || list.data.length > 0) && (
        <div className="border-b px-4 py-3">
          <FilterForm action={path} values={values} fields={{ status: filter }} />
        </div>
      )}
      {list.data.length === 0 ? (
        <Empty title={status ? t("Nobody has that status") : t("Nobody is on this plan yet")}>
          {t("Put a group on it, or start a subscription on a customer's page.")}
        </Empty>
      ) : (
        <Table
          rows={list.data}
          href={({ customer_id }) => `${basePath}/customers/${customer_id}`}
          columns={[
            { title: t("Customer"), grow: true, place: "who", cell: ({ name }) => name },
            {
              title: t("Group"),
              place: "what",
              cell: (one) => describeCustomer(t, one),
            },
            { title: t("Discount"), from: "xl", cell: ({ discount }) => discount && discountOf(t, discount) },
            { title: t("Status"), place: "amount", cell: (one) => <SubscriptionBadge status={one.status} /> },
          ]}
        />
      )}
      {(page > 1 || list.has_more) && (
        <div className="flex justify-end gap-2 border-t px-4 py-3">
          {page > 1 && <ButtonLink href={pathOf(page - 1)}>{t("Previous page")}</ButtonLink>}
          {list.has_more && <ButtonLink href={pathOf(page + 1)}>{t("Next page")}</ButtonLink>}
        </div>
      )}
    </Card>
  );
}
