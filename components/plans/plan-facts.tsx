import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { describeLateFee } from "@/components/billing/late-fee-wording";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import type { Plan } from "@/lib/schemas/subscription";
import { CALENDARS, KINDS, monthNames } from "./wording";

export function PlanFacts({ plan }: { plan: Plan }): ReactNode {
  const t = useLanguage();
  const { kind, calendar, days_until_due: days, late_fee, skip_months } = plan;
  return (
    <Card title={t(KINDS[kind].label)}>
      <p className="text-muted">{t(KINDS[kind].meaning)}</p>
      <Facts
        rows={[
          [t("Calendar"), t(CALENDARS[calendar])],
          [
            t("Falls due"),
            days === 0
              ? t("On a period's first day")
              : t("{days, plural, one {# day} other {# days}} after a period starts", { days }),
          ],
          [t("Late fee"), late_fee && describeLateFee(t, late_fee)],
          [t("Months not billed"), skip_months.map((month) => monthNames(t, calendar)[month - 1]).join(", ")],
          [t("ID"), <Id key="id" value={plan.id} short />],
        ]}
      />
    </Card>
  );
}
