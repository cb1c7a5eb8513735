import type { ReactNode } from "react";
import { FilterForm } from "@/components/ui/filter-form";
import { periodFields } from "@/components/ui/period-fields";

export function PeriodForm({ action, filters }: { action: string; filters: Record<string, string> }): ReactNode {
  return <FilterForm action={action} fields={periodFields({ period: "30d", ...filters }, false)} values={filters} />;
}
