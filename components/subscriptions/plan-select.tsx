import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { priceLine } from "@/components/plans/wording";
import { SelectField } from "@/components/ui/field";
import type { Plan } from "@/lib/schemas/subscription";

export function PlanSelect({ plans, chosenId }: { plans: Plan[]; chosenId?: string }): ReactNode {
  const t = useLanguage();
  return (
    <SelectField
      name="plan_id"
      label={t("Plan")}
      defaultValue={chosenId}
      options={plans.map((plan) => [plan.id, `${plan.name} · ${priceLine(t, plan)}`])}
    />
  );
}
