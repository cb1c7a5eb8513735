import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import type { PlanSummary } from "@/lib/plans";
import { CALENDARS, describeInterval, KINDS } from "./wording";

export function PlanTable({ plans, path }: { plans: PlanSummary[]; path: string }): ReactNode {
  const t = useLanguage();
  return (
    <Card flush>
      {plans.length === 0 ? (
        <Empty title={t("No plans yet")}>
          {t("Make one for each fee, such as tuition or the bus. Then put a group on it.")}
        </Empty>
      ) : (
        <Table
          rows={plans}
          href={({ id }) => `${path}/${id}`}
          columns={[
            { title: t("Plan"), grow: true, place: "who", cell: ({ name }) => name },
            { title: t("Amount"), right: true, place: "amount", cell: ({ amount }) => t.money(amount) },
            {
              title: t("How often"),
              place: "what",
              cell: ({ interval_months }) => describeInterval(t, interval_months),
            },
            { title: t("Calendar"), from: "xl", cell: ({ calendar }) => t(CALENDARS[calendar]) },
            { title: t("Kind of plan"), from: "lg", place: "when", cell: ({ kind }) => t(KINDS[kind].label) },
            {
              title: t("Subscribers"),
              right: true,
              place: "status",
              cell: ({ subscribers: count, archived }) => (
                <>
                  {archived && <Badge tone="quiet">{t("Archived")}</Badge>}{" "}
                  {t("{count, plural, one {# customer} other {# customers}}", { count })}
                </>
              ),
            },
          ]}
        />
      )}
    </Card>
  );
}
