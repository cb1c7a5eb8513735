import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { FilterForm } from "@/components/ui/filter-form";
import { periodFields } from "@/components/ui/period-fields";

export function PeriodForm({
  action,
  filters,
  today,
}: {
  action: string;
  filters: Record<string, string>;
  today: string;
}): ReactNode {
  return (
    <FilterForm
      action={action}
      fields={periodFields(useLanguage(), { period: "30d", ...filters }, { today, allowsAllTime: false })}
      values={filters}
    />
  );
}
